import { describe, expect, test } from 'vitest';
import { accountsTable } from '../../../utils/accounts/account.ts';
import { availableCommands } from '../../../utils/jobs/commands.ts';
import { HOUR, MINUTE, SECOND } from './support/clock.ts';
import { startSimulated } from './support/simulated.ts';

const tokensOf = async (openId: string) => (await accountsTable.get(openId))?.tokens;

describe.each([
  { refreshRotation: 'rotate', replacedTokens: 'revoked' },
  { refreshRotation: 'rotate', replacedTokens: 'valid' },
  { refreshRotation: 'keep', replacedTokens: 'revoked' },
] as const)('where refresh tokens $refreshRotation and replaced ones are $replacedTokens', (readings) => {
  test('a token that expires during polling costs one refresh and no second post', async () => {
    const { simulator, creator, browser, post, job, once, codes, statuses } = await startSimulated(readings);
    once('after chunk', () => simulator.expireAccessTokens(creator));
    await post();
    await browser.run();

    expect(job().state.stage).toBe('published');
    expect([codes('token'), codes('video-init'), statuses()]).toEqual([['ok'], ['ok'], ['PUBLISH_COMPLETE']]);
  });

  test('jobs that meet an expired token together share one refresh, whose result outlives the browser', async () => {
    const { simulator, creator, browser, post, codes, statuses, stageVideo } = await startSimulated(readings);
    const { media } = await stageVideo();
    const before = await tokensOf(creator.openId);
    simulator.expireAccessTokens(creator);
    for (const id of ['a', 'b', 'c']) await post({ id, media });
    await browser.run();
    expect(codes('user-info').filter((code) => code !== 'ok')).toHaveLength(3);
    expect(codes('token')).toEqual(['ok']);
    expect((await tokensOf(creator.openId))?.refresh === before?.refresh).toBe(readings.refreshRotation === 'keep');

    browser.restart(48 * HOUR);
    await browser.run();
    await post({ media });
    await browser.run();
    expect(statuses()).toEqual(Array(4).fill('PUBLISH_COMPLETE'));
  });
});

test.each(['server_error', 'invalid_client', 'something_new'])(
  'a token reply of 200 with the error %s leaves the stored tokens alone',
  async (code) => {
    const { simulator, creator, browser, post, codes } = await startSimulated();
    const before = await tokensOf(creator.openId);
    simulator.expireAccessTokens(creator);
    simulator.inject({ endpoint: 'token', kind: 'error', status: 200, code, times: 1000 });
    await post();
    await browser.run();

    expect(codes('token')).toContain(code);
    expect(before).toBeDefined();
    expect(await tokensOf(creator.openId)).toEqual(before);
  },
);

test('a rotated token that meets a full disk is kept until it can be stored', async () => {
  const { clock, simulator, creator, browser, post, job, once, codes } = await startSimulated();
  simulator.expireAccessTokens(creator);
  once('after refresh', () => Object.assign(browser.state, { diskFullUntil: clock.now() + MINUTE }));
  await post();
  await browser.run();

  expect(browser.state.failedWrites).toBeGreaterThan(0);
  expect(job().state.stage).toBe('published');
  expect(codes('token')).toEqual(['ok']);
});

test.each([200, 400] as const)('revoked access, told with %i, parks jobs until sign-in', async (oauthErrorStatus) => {
  const { simulator, creator, browser, post, signIn, codes, statuses } = await startSimulated({ oauthErrorStatus });
  simulator.removeAuthorization(creator);
  for (const id of ['a', 'b']) await post({ id });
  await browser.run();
  expect([...browser.jobs.values()].map(({ waiting }) => waiting?.reason)).toEqual(['sign-in', 'sign-in']);
  expect(codes('token')).toEqual(['invalid_grant']);
  expect(browser.hasAlarm()).toBe(false);

  await signIn(creator);
  await browser.run();
  expect(statuses()).toEqual(['PUBLISH_COMPLETE', 'PUBLISH_COMPLETE']);
});

test('a sent post whose account is gone can be removed from the list', async () => {
  const { simulator, creator, browser, post, job, once } = await startSimulated();
  once('after chunk', () => simulator.removeAuthorization(creator));
  await post();
  await browser.run();
  expect(job()).toMatchObject({ state: { stage: 'processing' }, waiting: { reason: 'sign-in' } });
  expect(availableCommands(job())).toEqual(['remove']);

  browser.command('post', 'remove');
  await browser.run();
  expect(browser.jobs.size).toBe(0);
});

test('a withdrawn host permission parks a job until it is given back', async () => {
  const { simulator, browser, post, job } = await startSimulated();
  browser.state.hasApiAccess = false;
  simulator.inject({ endpoint: 'user-info', kind: 'cut' });
  await post();
  await browser.run();
  expect(job().waiting?.reason).toBe('permission');

  browser.allowApiAccess();
  await browser.run();
  expect(job().state.stage).toBe('published');
});

test('twenty queued posts cause no 429, across a restart', async () => {
  const rig = await startSimulated({ processingMs: 20 * SECOND }, { dailyPostCap: 20 });
  rig.once('after chunk', () => rig.browser.restart(SECOND), 5);
  const { media } = await rig.stageVideo();
  for (let index = 0; index < 20; index++) await rig.post({ id: String(index), media });
  await rig.browser.run();

  expect(rig.statuses()).toEqual(Array(20).fill('PUBLISH_COMPLETE'));
  expect(rig.simulator.calls().filter(({ status }) => status === 429)).toEqual([]);
});

test('neither a stuck post nor an account in trouble holds up another post', async () => {
  const { clock, simulator, browser, post, job, signIn } = await startSimulated({}, { nextOutcome: 'stuck' });
  const troubled = simulator.addCreator();
  await signIn(troubled);
  simulator.inject({ endpoint: 'upload', kind: 'cut', times: 1000, openId: troubled.openId });
  for (const id of ['a', 'b', 'c', 'd']) await post({ id, accountId: troubled.openId });
  await post({ id: 'stuck' });
  await clock.pass(SECOND);
  await post();
  await clock.pass(5 * SECOND);

  const stages = ['a', 'd', 'stuck', 'post'].map((id) => job(id).state.stage);
  expect(stages).toEqual(['transferring', 'transferring', 'processing', 'published']);
  expect(browser.announced.map(({ id }) => id)).toEqual(['post']);
});
