import { chooseAudience, chooseFiles, postButton } from '../../../scripts/drive/app.ts';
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
