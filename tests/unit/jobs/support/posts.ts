import type { Account } from '../../../../utils/accounts/account.ts';
import type { Grant } from '../../../../utils/accounts/relay-client.ts';
import { readGrant } from '../../../../utils/accounts/tokens.ts';
import { type Job, type JobMedia, newJob, type Post } from '../../../../utils/jobs/job.ts';
import { blankFields } from '../../../../utils/tiktok/post-fields.ts';

export const RELAY = 'https://relay.example';

export function accountFor(grant: Grant, now: number): Account {
  return {
    id: grant.open_id,
    name: 'Ada',
    avatarUrl: '',
    connection: { kind: 'relay', url: RELAY, hostsPhotos: true },
    signedInAt: now,
    ...readGrant(grant, now),
  };
}

export function video(bytes: number, directUrl?: string): JobMedia {
  return { kind: 'video', file: `video-${bytes}`, bytes, type: 'video/mp4', seconds: 4, directUrl };
}

export function photos(count: number): JobMedia {
  return { kind: 'photos', files: Array.from({ length: count }, (_, index) => `photo-${index}`), coverIndex: 0 };
}

export function aPost(overrides: Partial<Post> = {}): Post {
  const id = overrides.id ?? 'post';
  return {
    id,
    accountId: 'ada',
    accountName: 'Ada',
    mode: 'direct',
    fields: { ...blankFields, caption: id, privacy: 'PUBLIC_TO_EVERYONE' },
    media: video(30_000_000),
    assetIds: [],
    fingerprint: id,
    ...overrides,
  };
}

export function aJob(overrides: Partial<Job> = {}): Job {
  return { ...newJob(0, aPost({ id: overrides.id ?? 'post' })), ...overrides };
}
