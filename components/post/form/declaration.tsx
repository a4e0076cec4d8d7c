import type { VNode } from 'preact';
import { t } from '../../../utils/text/translate.ts';
import { brandedContentPolicyUrl, musicUsageUrl } from '../../../utils/tiktok/links.ts';
import { isBranded, type PostFields } from '../../../utils/tiktok/post-fields.ts';
import { ExternalLink } from '../../common/external-link.tsx';
import { rich } from '../../common/rich.ts';

/** TikTok's exact wording (UX-11, UX-17), in which only the longer form ends with a full stop. */
export function Declaration({ fields }: { fields: PostFields | undefined }): VNode {
  const music = <ExternalLink href={musicUsageUrl}>{t('required_music_usage_confirmation')}</ExternalLink>;
  const policy = <ExternalLink href={brandedContentPolicyUrl}>{t('required_branded_content_policy')}</ExternalLink>;
  return (
    <p class="hint">
      {fields && isBranded(fields)
        ? rich('required_branded_declaration', { policy, music })
        : rich('required_declaration', { music })}
    </p>
  );
}
