/** API error codes, a failed post's `fail_reason` values, and OAuth errors. No name means two things. */
export const tiktokProblems = {
  invalid_param: {
    message: 'TikTok did not accept the details of this post.',
    advice: 'Check its text and settings, then post it again.',
    remedy: 'edit',
  },
  invalid_params: {
    message: 'TikTok did not accept the details of this post.',
    advice: 'Check its text and settings, then post it again.',
    remedy: 'edit',
  },
  invalid_file_upload: {
    message: 'The file does not meet TikTok’s requirements.',
    advice: 'Choose a different file.',
    remedy: 'edit',
  },
  scope_permission_missed: {
    message: 'Clipferry does not have TikTok’s permission to do this.',
    advice: 'Sign in again and allow everything on TikTok’s page.',
    remedy: 'sign-in',
  },
  scope_not_authorized: {
    message: 'Clipferry does not have TikTok’s permission to do this.',
    advice: 'Sign in again and allow everything on TikTok’s page.',
    remedy: 'sign-in',
  },
  app_version_check_failed: {
    message: 'The TikTok app on your phone is too old for photo drafts.',
    advice: 'Update it to version 31.8 or later, then try again.',
    remedy: 'retry',
  },
  invalid_publish_id: {
    message: 'TikTok no longer has a record of this post.',
    advice: 'Look at your TikTok profile and inbox before you send it again.',
    remedy: 'open-tiktok',
  },
  token_not_authorized_for_specified_publish_id: {
    message: 'TikTok will not tell this account what became of the post.',
    advice: 'Look at your TikTok profile and inbox before you send it again.',
    remedy: 'open-tiktok',
  },
  publish_not_cancellable: {
    message: 'It is too late to cancel this post.',
    advice: 'You can delete it in TikTok.',
    remedy: 'open-tiktok',
  },
  access_token_invalid: {
    message: 'Your TikTok sign-in is no longer valid.',
    advice: 'Sign in again.',
    remedy: 'sign-in',
  },
  spam_risk_too_many_posts: {
    message: 'This account has reached TikTok’s daily limit for posts made through other apps.',
    advice: 'Try again later; the limit covers 24 hours. You can still post in the TikTok app.',
    remedy: 'send-as-draft',
  },
  spam_risk_user_banned_from_posting: {
    message: 'TikTok has blocked this account from posting.',
    advice: 'Open TikTok to see why, and try again later if the block is lifted.',
    remedy: 'open-tiktok',
  },
  reached_active_user_cap: {
    message: 'This app has reached TikTok’s daily limit on the number of creators who post through it.',
    advice: 'Try again later, or send this to your inbox as a draft.',
    remedy: 'send-as-draft',
  },
  unaudited_client_can_only_post_to_private_accounts: {
    message:
      'TikTok has not audited this app, so it posts directly only when your account is private and the post is set to “Only me”.',
    advice: 'Send it to your inbox as a draft, or meet both conditions and try again later.',
    remedy: 'send-as-draft',
  },
  spam_risk_too_many_pending_share: {
    message: '{limit} drafts from the last 24 hours are already waiting in your TikTok inbox, which is TikTok’s limit.',
    advice: 'Post one of them in TikTok, or wait until the oldest is 24 hours old.',
    remedy: 'open-tiktok',
  },
  url_ownership_unverified: {
    message: 'The address that holds the media is not verified for this TikTok app.',
    advice: 'Compare it with the app’s page in TikTok’s developer portal, or ask whoever runs your relay to.',
    remedy: 'retry',
  },
  privacy_level_option_mismatch: {
    message: 'The audience you chose is no longer available to this account.',
    advice: 'Choose again who can view the post.',
    remedy: 'edit',
  },
  rate_limit_exceeded: {
    message: 'TikTok is getting too many requests for this account.',
    advice: 'Try again in a minute.',
    remedy: 'retry',
  },
  internal_error: {
    message: 'TikTok had a problem on its side.',
    advice: 'Try again in a few minutes.',
    remedy: 'retry',
  },
  unreadable_reply: {
    message: 'TikTok’s reply could not be read.',
    advice: 'Check your connection, then try again.',
    remedy: 'retry',
  },
  file_format_check_failed: {
    message: 'TikTok could not read the file’s format.',
    advice: 'Use an MP4, MOV or WebM video, or a different photo.',
    remedy: 'edit',
  },
  duration_check_failed: {
    message: 'The video is too long or too short for TikTok.',
    advice: 'Use one of another length.',
    remedy: 'edit',
  },
  frame_rate_check_failed: {
    message: 'TikTok did not accept the video’s frame rate.',
    advice: 'Use a video with {minFps} to {maxFps} frames a second.',
    remedy: 'edit',
  },
  picture_size_check_failed: {
    message: 'TikTok did not accept the size of the picture.',
    advice: 'Videos need {minSide} to {maxSide} pixels a side; photos at most {maxShortSide} on the shorter side.',
    remedy: 'edit',
  },
  internal: { message: 'TikTok had a problem on its side.', advice: 'Try again in a few minutes.', remedy: 'retry' },
  video_pull_failed: {
    message: 'TikTok could not download the video.',
    advice: 'Try again, and Clipferry uploads it instead.',
    remedy: 'retry',
  },
  photo_pull_failed: {
    message: 'TikTok could not download the photos from the relay.',
    advice: 'Try again. If it fails again, check that the relay can be reached from the internet.',
    remedy: 'retry',
  },
  auth_removed: {
    message: 'Clipferry’s access was removed in TikTok while this was being posted.',
    advice: 'Sign in again if you still want to post it.',
    remedy: 'sign-in',
  },
  spam_risk_text: {
    message: 'TikTok took the text of this post for spam.',
    advice: 'Rewrite it before you post again.',
    remedy: 'edit',
  },
  spam_risk: {
    message: 'TikTok took this post for spam.',
    advice: 'Post it from the TikTok app instead.',
    remedy: 'open-tiktok',
  },
  publish_cancelled: {
    message: 'The post was cancelled.',
    advice: 'Send it again if you still want it.',
    remedy: 'retry',
  },
  access_denied: {
    message: 'You did not allow Clipferry on TikTok’s page.',
    advice: 'Connect again when you are ready.',
    remedy: 'sign-in',
  },
  non_sandbox_target: {
    message: 'This TikTok app is a sandbox, and your account is not one of its target users.',
    advice: 'Add the account in the TikTok developer portal. It can take an hour to appear.',
    remedy: 'sign-in',
  },
  invalid_grant: {
    message: 'Your TikTok sign-in has expired or was withdrawn.',
    advice: 'Sign in again.',
    remedy: 'sign-in',
  },
  invalid_client: {
    message: 'TikTok does not accept the app’s client key or secret.',
    advice: 'Compare it with the app’s page in TikTok’s developer portal, or ask whoever runs your relay to.',
    remedy: 'retry',
  },
  unauthorized_client: {
    message: 'This TikTok app is not allowed to sign users in.',
    advice: 'Compare it with the app’s page in TikTok’s developer portal, or ask whoever runs your relay to.',
    remedy: 'retry',
  },
  invalid_scope: {
    message: 'A scope was asked for that this TikTok app does not have.',
    advice: 'Compare it with the app’s page in TikTok’s developer portal, or ask whoever runs your relay to.',
    remedy: 'retry',
  },
  invalid_request: {
    message: 'TikTok did not accept the sign-in request.',
    advice: 'Compare it with the app’s page in TikTok’s developer portal, or ask whoever runs your relay to.',
    remedy: 'retry',
  },
  unsupported_grant_type: {
    message: 'TikTok does not support this way of signing in.',
    advice: 'Update Clipferry and its relay.',
    remedy: 'retry',
  },
  unsupported_response_type: {
    message: 'TikTok does not support this kind of sign-in page.',
    advice: 'Update Clipferry and its relay.',
    remedy: 'retry',
  },
  server_error: {
    message: 'TikTok had a problem on its side.',
    advice: 'Try again in a few minutes.',
    remedy: 'retry',
  },
  temporarily_unavailable: {
    message: 'TikTok is unavailable for the moment.',
    advice: 'Try again in a few minutes.',
    remedy: 'retry',
  },
} as const;
