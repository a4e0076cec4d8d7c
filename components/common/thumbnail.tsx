import { Film, Image } from 'lucide-preact';
import type { VNode } from 'preact';
import { useStagedUrl } from '../../utils/app/use-staged-url.ts';

export function Thumbnail({ file, isVideo }: { file: string | undefined; isVideo?: boolean }): VNode {
  const url = useStagedUrl(file);
  const Icon = isVideo ? Film : Image;
  return <span class="thumbnail">{url ? <img src={url} alt="" draggable={false} /> : <Icon size={18} />}</span>;
}
