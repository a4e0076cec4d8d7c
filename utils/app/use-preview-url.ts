import { addressRefusal } from '../media/fetch/address-policy.ts';
import type { WebSource } from '../media/fetch/web-source.ts';

export interface Preview {
  src?: string;
  failed: boolean;
}

/** An address that an `img` or `video` in the extension's own page may show for one of a page's pictures. */
export function usePreviewUrl(source: WebSource, url: string | undefined, isVisible: boolean): Preview {
  if (url === undefined || addressRefusal(url, source.pageUrl)) return { failed: true };
  return { src: isVisible ? url : undefined, failed: false };
}
