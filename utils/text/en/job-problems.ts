export const jobProblems = {
  interrupted: { message: 'The work was interrupted.', advice: 'Try again.', remedy: 'retry' },
  conversion_stalled: {
    message: 'The conversion made no progress for two minutes.',
    advice: 'Try again, or export it as an H.264 MP4.',
    remedy: 'retry',
  },
  start_lost: {
    message: 'TikTok’s answer never arrived, so this may or may not have been posted.',
    advice: 'Look at your TikTok profile and inbox before you send it again.',
    remedy: 'open-tiktok',
  },
  never_finished: {
    message: 'TikTok has the post, but has not said what became of it.',
    advice: 'Look at your TikTok profile and inbox before you send it again.',
    remedy: 'open-tiktok',
  },
  upload_start_lost: {
    message: 'TikTok did not answer when the upload was started.',
    advice: 'Nothing was posted. Try again.',
    remedy: 'retry',
  },
  upload_expired: {
    message: 'TikTok allows an hour for an upload, and this one did not finish in time.',
    advice: 'Nothing was posted. Try again on a steadier connection.',
    remedy: 'retry',
  },
  chunk_refused: {
    message: 'TikTok’s upload server did not take a part of the video (HTTP {status}).',
    advice: 'Check your connection, then try again.',
    remedy: 'retry',
  },
  chunk_lost: {
    message: 'The connection to TikTok’s upload server was lost.',
    advice: 'Check your connection, then try again.',
    remedy: 'retry',
  },
  media_lost: { message: 'The media is no longer in the browser’s storage.', advice: 'Pick it again.', remedy: 'edit' },
  no_api_access: {
    message: 'The browser is keeping Clipferry from reaching TikTok.',
    advice: 'Allow it access to TikTok’s servers.',
    remedy: 'none',
  },
  options_changed: { message: '{reason}', advice: 'Edit the post to choose again.', remedy: 'edit' },
  unreachable: {
    message: '{peer} could not be reached.',
    advice: 'Check your connection, then try again.',
    remedy: 'retry',
  },
  disk_full: {
    message: 'There is no room left on this computer’s disk.',
    advice: 'Free some space, then try again.',
    remedy: 'retry',
  },
  unexpected: { message: 'Something went wrong: {detail}', advice: 'Try again.', remedy: 'retry' },
  unknown_error: {
    message: 'TikTok answered with an error that Clipferry does not know: {code}.',
    advice: 'Try again. If it keeps happening, quote this message to TikTok’s support.',
    remedy: 'retry',
  },
  unknown_error_logged: {
    message: 'TikTok answered with an error that Clipferry does not know: {code} (log_id {logId}).',
    advice: 'Try again. If it keeps happening, quote this message to TikTok’s support.',
    remedy: 'retry',
  },
  upload_host_unknown: {
    message: 'TikTok asked for the video at {origin}, which is not one of its known upload servers.',
    advice: 'Nothing was sent. Try again, and update Clipferry if it keeps happening.',
    remedy: 'retry',
  },
} as const;
