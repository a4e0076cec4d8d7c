import { chooseAudience, chooseFiles, outcomeOf, postButton, pressPost } from '../../../scripts/drive/app.ts';
import { expect } from './fixtures.ts';
import { fixture, plainPhoto } from './media.ts';

export async function compose(app, files) {
  await chooseFiles(app, files);
  await expect(app.getByRole('region', { name: 'Preview' })).toHaveAttribute('aria-busy', 'false');
}

export const composeVideo = (app, file = fixture('portrait.mp4')) => compose(app, [file]);

export async function composePhotos(app, colours = ['red', 'lime', 'blue']) {
  await compose(app, await Promise.all(colours.map((colour) => plainPhoto(colour))));
}

export async function readyToPost(app) {
  await chooseAudience(app);
  await expect(postButton(app)).toBeEnabled();
}

export const sendToInbox = (app) => app.getByRole('radio', { name: 'Send to inbox' }).check();

/** Resolves with the files that TikTok received. An account may start six posts a minute, so a test makes no more. */
export async function postAndReceive(app, simulator) {
  await readyToPost(app);
  expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
  return simulator.posts().at(-1).files;
}

export const summary = (app) => app.getByRole('region', { name: 'Preview' }).getByRole('paragraph').last();
