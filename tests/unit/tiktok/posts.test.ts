import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { photoInit, videoInit } from '../../../utils/tiktok/init-request.ts';
import { blankFields, type PostFields } from '../../../utils/tiktok/post-fields.ts';
import { offeredFields, type PostOutline, postBlockers } from '../../../utils/tiktok/post-rules.ts';
import type { Creator } from '../../../utils/tiktok/replies.ts';
import { PREFIX, startRig } from '../simulator/rig.ts';

const creator: Creator = {
  nickname: 'Ada',
  username: 'ada',
  avatarUrl: '',
  privacyOptions: ['PUBLIC_TO_EVERYONE', 'MUTUAL_FOLLOW_FRIENDS', 'SELF_ONLY'],
  commentDisabled: false,
  duetDisabled: false,
  stitchDisabled: false,
  maxVideoSeconds: 180,
};
const strict = { ...creator, commentDisabled: true, duetDisabled: true, stitchDisabled: true };
const chosen = { ...blankFields, privacy: 'PUBLIC_TO_EVERYONE' };
const upload = { bytes: 1000, plan: { chunkSize: 1000, chunkCount: 1 } };

function blockers(fields: Partial<PostFields>, post: Partial<PostOutline> = {}, who = creator) {
  return postBlockers({ kind: 'video', mode: 'direct', fields: { ...chosen, ...fields }, ...post }, who);
}

test.each<[string, string[], RegExp]>([
  ['no audience', blockers({ privacy: '' }), /Choose who/],
  ['an audience that is not offered', blockers({ privacy: 'FOLLOWER_OF_CREATOR' }), /“Followers”/],
  ['a disclosure with neither box', blockers({ disclose: true }), /You need to indicate/],
  ['private branded content', blockers({ disclose: true, brandedContent: true, privacy: 'SELF_ONLY' }), /private/],
  ['comments that the account forbids', blockers({ allowComment: true }, {}, strict), /comments/],
  ['Duet that the account forbids', blockers({ allowDuet: true }, {}, strict), /Duet/],
  ['Stitch that the account forbids', blockers({ allowStitch: true }, {}, strict), /Stitch/],
  ['a video over the account’s length', blockers({}, { videoSeconds: 180.2 }), /3:01.*3:00/],
  ['a draft over ten minutes', blockers({}, { mode: 'inbox', videoSeconds: 601 }), /10:00/],
  ['a caption over 2200 UTF-16 units', blockers({ caption: '😀'.repeat(1101) }), /2 characters over/],
  ['a photo title over 90', blockers({ photoTitle: 'a'.repeat(91) }, { kind: 'photos', mode: 'inbox' }), /title/],
  ['a description over 4000', blockers({ caption: 'a'.repeat(4001) }, { kind: 'photos' }), /description/],
])('a post is held back for %s', (_, found, reason) => {
  expect(found).toEqual([expect.stringMatching(reason)]);
});

test.each<[string, string[]]>([
  ['a video at each limit', blockers({ caption: 'a'.repeat(2200) }, { videoSeconds: 180 })],
  ['photos at each limit', blockers({ photoTitle: 'a'.repeat(90), caption: 'a'.repeat(4000) }, { kind: 'photos' })],
  ['a video draft, whose settings are not sent', blockers({ privacy: '', disclose: true }, { mode: 'inbox' })],
  ['photos, which have no Duet', blockers({ allowDuet: true }, { kind: 'photos' }, strict)],
  ['a brand box left ticked under a closed disclosure', blockers({ brandedContent: true, privacy: 'SELF_ONLY' })],
])('nothing holds back %s', (_, found) => {
  expect(found).toEqual([]);
});

test('what an account does not offer appears unchosen, never replaced', () => {
  const wanted = { ...chosen, privacy: 'FOLLOWER_OF_CREATOR', allowComment: true, allowDuet: true, allowStitch: true };
  expect(offeredFields(wanted, strict)).toEqual(blankFields);
});

test('a video draft carries its source alone, and a photo draft its text alone', () => {
  const fields = { ...chosen, photoTitle: 'Title', caption: 'Text' };
  expect(videoInit('inbox', fields, { url: 'https://studio.example/a.mp4' })).toEqual({
    path: 'inbox/video',
    body: { source_info: { source: 'PULL_FROM_URL', video_url: 'https://studio.example/a.mp4' } },
  });
  expect(photoInit('inbox', fields, ['a', 'b'], 1).body).toEqual({
    media_type: 'PHOTO',
    post_mode: 'MEDIA_UPLOAD',
    is_aigc: false,
    post_info: { title: 'Title', description: 'Text' },
    source_info: { source: 'PULL_FROM_URL', photo_images: ['a', 'b'], photo_cover_index: 1 },
  });
});

test('whatever the rules let through, a strict TikTok accepts with the settings that the user chose', async () => {
  const rig = await startRig({ unknownFields: 'refused', brandToggles: 'required' });
  const flags = ['allowComment', 'allowDuet', 'allowStitch', 'addMusic', 'disclose', 'yourBrand', 'brandedContent'];
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '#', '"', '😀', '\ud83d') });
  const anyFields = fc.record({
    ...Object.fromEntries([...flags, 'aiGenerated'].map((flag) => [flag, fc.boolean()])),
    caption: text,
    photoTitle: text,
    privacy: fc.constantFrom(...creator.privacyOptions),
    coverMs: fc.double({ min: 0, max: 9000, noNaN: true }),
  }) as fc.Arbitrary<PostFields>;

  const property = fc.property(anyFields, fc.constantFrom('video', 'photos'), async (fields, kind) => {
    fc.pre(blockers(fields, { kind }).length === 0);
    const isVideo = kind === 'video';
    const { path, body } = isVideo
      ? videoInit('direct', fields, upload)
      : photoInit('direct', fields, [`${PREFIX}a`], 0);

    expect((await rig.account().call(`${path}/init`, body)).outcome).toBe('200 ok');
    expect(rig.simulator.posts().at(-1)?.settings).toMatchObject({
      privacy: fields.privacy,
      comments: fields.allowComment,
      branded: fields.disclose && fields.brandedContent,
      ownBrand: fields.disclose && fields.yourBrand,
      aiGenerated: fields.aiGenerated,
      ...(isVideo
        ? { title: fields.caption.toWellFormed(), duet: fields.allowDuet, stitch: fields.allowStitch }
        : { description: fields.caption.toWellFormed(), autoMusic: fields.addMusic }),
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
