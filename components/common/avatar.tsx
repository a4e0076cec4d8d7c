import { User } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** TikTok's avatar URLs expire, so a broken one is ordinary. */
export function Avatar({ url }: { url: string }): VNode {
  const [broken, setBroken] = useState('');
  const isShown = url.startsWith('https:') && broken !== url;
  return (
    <span class="avatar">{isShown ? <img src={url} alt="" onError={() => setBroken(url)} /> : <User size={15} />}</span>
  );
}
