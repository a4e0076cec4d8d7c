import type { VNode } from 'preact';
import { act, reporting } from '../../utils/app/act.ts';
import type { PageMedia } from '../../utils/browser/page-media.ts';
import { requestSiteAccess } from '../../utils/browser/permissions.ts';
import { maxItems } from '../../utils/finder/limits.ts';
import { count } from '../../utils/text/format.ts';
import { Button } from '../common/button.tsx';

/** Says what the list leaves out. */
export function PageNotes({ media: { isTruncated, lockedHosts } }: { media: PageMedia }): VNode {
  const [host, ...others] = lockedHosts;

  function allowFrames(): void {
    void act('changeSettings', { awaitedFrameHost: host });
    void reporting(() => requestSiteAccess(lockedHosts));
  }

  return (
    <>
      {isTruncated && (
        <p class="pick-note">
          This page has more than {maxItems.toLocaleString('en')} items, and these are the first. Right-click any other
          to send it.
        </p>
      )}
      {host && (
        <div class="pick-note">
          <p class="one-line" title={lockedHosts.join(', ')}>
            Part of this page comes from {host}
            {others.length > 0 && ` and ${count(others.length, 'other site')}`}, and needs your permission.
          </p>
          <Button look="quiet" onClick={allowFrames}>
            Look there too
          </Button>
        </div>
      )}
    </>
  );
}
