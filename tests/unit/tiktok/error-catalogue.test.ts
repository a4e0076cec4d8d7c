import { expect, test } from 'vitest';
import { problemText } from '../../../utils/problems/problem.ts';
import { explainError, isKnownError } from '../../../utils/tiktok/error-catalogue.ts';

/** Every API code, `fail_reason` and OAuth error that TikTok documents. Names on one line mean the same to a user. */
const meanings = `
  invalid_param invalid_params
  invalid_file_upload
  scope_permission_missed scope_not_authorized
  app_version_check_failed
  invalid_publish_id
  token_not_authorized_for_specified_publish_id
  publish_not_cancellable
  access_token_invalid
  spam_risk_too_many_posts
  spam_risk_user_banned_from_posting
  reached_active_user_cap
  unaudited_client_can_only_post_to_private_accounts
  spam_risk_too_many_pending_share
  url_ownership_unverified
  privacy_level_option_mismatch
  rate_limit_exceeded
  internal_error internal server_error
  file_format_check_failed
  duration_check_failed
  frame_rate_check_failed
  picture_size_check_failed
  video_pull_failed
  photo_pull_failed
  auth_removed
  spam_risk_text
  spam_risk
  publish_cancelled
  access_denied
  non_sandbox_target
  invalid_client
  invalid_grant
  invalid_request
  invalid_scope
  unauthorized_client
  unsupported_grant_type
  unsupported_response_type
  temporarily_unavailable`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(' '));

test('every documented error says in plain sentences what happened and what to do', () => {
  for (const code of meanings.flat()) {
    const sentence = expect.stringMatching(/^[A-Z\d][^_]+\.$/);
    expect(isKnownError(code), code).toBe(true);
    expect(explainError(code, 'L')).toMatchObject({ code, message: sentence, advice: sentence, logId: 'L' });
  }
});

test('errors that mean different things never share a message', () => {
  const messages = meanings.flatMap((codes) => [...new Set(codes.map((code) => explainError(code).message))]);
  expect(messages).toHaveLength(meanings.length);
  expect(new Set(messages).size).toBe(meanings.length);
});

test.each(['something_new', 'constructor', '__proto__'])('the unknown error %s shows its code and log id', (code) => {
  expect(problemText(explainError(code, '2026ABC'))).toContain(`${code} (log_id 2026ABC)`);
});

test('the refusal of an unaudited app gives both conditions and offers a draft', () => {
  expect(explainError('unaudited_client_can_only_post_to_private_accounts')).toMatchObject({
    message: expect.stringMatching(/account is private.*Only me/),
    remedy: 'send-as-draft',
  });
});
