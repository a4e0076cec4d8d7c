import type { Problem, Remedy } from '../problems/problem.ts';
import { pendingDraftsPerDay, photoLimits, videoLimits } from './limits.ts';

type Wording = [message: string, advice: string, remedy: Remedy];

const badRequest: Wording = [
  'TikTok did not accept the details of this post.',
  'Check its text and settings, then post it again.',
  'edit',
];
const missingPermission: Wording = [
  'Clipferry does not have TikTok’s permission to do this.',
  'Sign in again and allow everything on TikTok’s page.',
  'sign-in',
];
const tiktokFault: Wording = ['TikTok had a problem on its side.', 'Try again in a few minutes.', 'retry'];
const lookAtProfile = 'Look at your TikTok profile and inbox before you send it again.';
const askOperator = 'Compare it with the app’s page in TikTok’s developer portal, or ask whoever runs your relay to.';

/** API error codes, a failed post's `fail_reason` values, and OAuth errors. No name means two things. */
const catalogue: Record<string, Wording> = {
  invalid_param: badRequest,
  invalid_params: badRequest,
  invalid_file_upload: ['The file does not meet TikTok’s requirements.', 'Choose a different file.', 'edit'],
  scope_permission_missed: missingPermission,
  scope_not_authorized: missingPermission,
  app_version_check_failed: [
    'The TikTok app on your phone is too old for photo drafts.',
    'Update it to version 31.8 or later, then try again.',
    'retry',
  ],
  invalid_publish_id: ['TikTok no longer has a record of this post.', lookAtProfile, 'open-tiktok'],
  token_not_authorized_for_specified_publish_id: [
    'TikTok will not tell this account what became of the post.',
    lookAtProfile,
    'open-tiktok',
  ],
  publish_not_cancellable: ['It is too late to cancel this post.', 'You can delete it in TikTok.', 'open-tiktok'],
  access_token_invalid: ['Your TikTok sign-in is no longer valid.', 'Sign in again.', 'sign-in'],
  spam_risk_too_many_posts: [
    'This account has reached TikTok’s daily limit for posts made through other apps.',
    'Try again later; the limit covers 24 hours. You can still post in the TikTok app.',
    'send-as-draft',
  ],
  spam_risk_user_banned_from_posting: [
    'TikTok has blocked this account from posting.',
    'Open TikTok to see why, and try again later if the block is lifted.',
    'open-tiktok',
  ],
  reached_active_user_cap: [
    'This app has reached TikTok’s daily limit on the number of creators who post through it.',
    'Try again later, or send this to your inbox as a draft.',
    'send-as-draft',
  ],
  unaudited_client_can_only_post_to_private_accounts: [
    'TikTok has not audited this app, so it posts directly only when your account is private and the post is set to “Only me”.',
    'Send it to your inbox as a draft, or meet both conditions and try again later.',
    'send-as-draft',
  ],
  spam_risk_too_many_pending_share: [
    `${pendingDraftsPerDay} drafts from the last 24 hours are already waiting in your TikTok inbox, which is TikTok’s limit.`,
    'Post one of them in TikTok, or wait until the oldest is 24 hours old.',
    'open-tiktok',
  ],
  url_ownership_unverified: [
    'The address that holds the media is not verified for this TikTok app.',
    askOperator,
    'retry',
  ],
  privacy_level_option_mismatch: [
    'The audience you chose is no longer available to this account.',
    'Choose again who can view the post.',
    'edit',
  ],
  rate_limit_exceeded: ['TikTok is getting too many requests for this account.', 'Try again in a minute.', 'retry'],
  internal_error: tiktokFault,
  unreadable_reply: ['TikTok’s reply could not be read.', 'Check your connection, then try again.', 'retry'],

  file_format_check_failed: [
    'TikTok could not read the file’s format.',
    'Use an MP4, MOV or WebM video, or a different photo.',
    'edit',
  ],
  duration_check_failed: ['The video is too long or too short for TikTok.', 'Use one of another length.', 'edit'],
  frame_rate_check_failed: [
    'TikTok did not accept the video’s frame rate.',
    `Use a video with ${videoLimits.minFps} to ${videoLimits.maxFps} frames a second.`,
    'edit',
  ],
  picture_size_check_failed: [
    'TikTok did not accept the size of the picture.',
    `Videos need ${videoLimits.minSide} to ${videoLimits.maxSide} pixels a side; photos at most ${photoLimits.maxShortSide} on the shorter side.`,
    'edit',
  ],
  internal: tiktokFault,
  video_pull_failed: ['TikTok could not download the video.', 'Try again, and Clipferry uploads it instead.', 'retry'],
  photo_pull_failed: [
    'TikTok could not download the photos from the relay.',
    'Try again. If it fails again, check that the relay can be reached from the internet.',
    'retry',
  ],
  auth_removed: [
    'Clipferry’s access was removed in TikTok while this was being posted.',
    'Sign in again if you still want to post it.',
    'sign-in',
  ],
  spam_risk_text: ['TikTok took the text of this post for spam.', 'Rewrite it before you post again.', 'edit'],
  spam_risk: ['TikTok took this post for spam.', 'Post it from the TikTok app instead.', 'open-tiktok'],
  publish_cancelled: ['The post was cancelled.', 'Send it again if you still want it.', 'retry'],

  access_denied: ['You did not allow Clipferry on TikTok’s page.', 'Connect again when you are ready.', 'sign-in'],
  non_sandbox_target: [
    'This TikTok app is a sandbox, and your account is not one of its target users.',
    'Add the account in the TikTok developer portal. It can take an hour to appear.',
    'sign-in',
  ],
  invalid_grant: ['Your TikTok sign-in has expired or was withdrawn.', 'Sign in again.', 'sign-in'],
  invalid_client: ['TikTok does not accept the app’s client key or secret.', askOperator, 'retry'],
  unauthorized_client: ['This TikTok app is not allowed to sign users in.', askOperator, 'retry'],
  invalid_scope: ['A scope was asked for that this TikTok app does not have.', askOperator, 'retry'],
  invalid_request: ['TikTok did not accept the sign-in request.', askOperator, 'retry'],
  unsupported_grant_type: [
    'TikTok does not support this way of signing in.',
    'Update Clipferry and its relay.',
    'retry',
  ],
  unsupported_response_type: [
    'TikTok does not support this kind of sign-in page.',
    'Update Clipferry and its relay.',
    'retry',
  ],
  server_error: tiktokFault,
  temporarily_unavailable: ['TikTok is unavailable for the moment.', 'Try again in a few minutes.', 'retry'],
};

export function isKnownError(code: string): boolean {
  return Object.hasOwn(catalogue, code);
}

export function explainError(code: string, logId?: string): Problem {
  const [message, advice, remedy]: Wording = (isKnownError(code) && catalogue[code]) || [
    `TikTok answered with an error that Clipferry does not know: ${code}${logId ? ` (log_id ${logId})` : ''}.`,
    'Try again. If it keeps happening, quote this message to TikTok’s support.',
    'retry',
  ];
  return { code, message, advice, remedy, ...(logId && { logId }) };
}
