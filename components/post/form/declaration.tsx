import type { VNode } from 'preact';
import { brandedContentPolicyUrl, musicUsageUrl } from '../../../utils/tiktok/links.ts';
import { isBranded, type PostFields } from '../../../utils/tiktok/post-fields.ts';
import { ExternalLink } from '../../common/external-link.tsx';

/** TikTok's exact wording (UX-11, UX-17), in which only the longer form ends with a full stop. */
export function Declaration({ fields }: { fields: PostFields | undefined }): VNode {
  const music = <ExternalLink href={musicUsageUrl}>Music Usage Confirmation</ExternalLink>;
  const policy = <ExternalLink href={brandedContentPolicyUrl}>Branded Content Policy</ExternalLink>;
  return (
    <p class="hint">
      By posting, you agree to TikTok's{' '}
      {fields && isBranded(fields) ? (
        <>
          {policy} and {music}.
        </>
      ) : (
        music
      )}
    </p>
  );
}
