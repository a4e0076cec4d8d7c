import { html } from 'hono/html';
import type { Post, PostSettings } from '../posts/post.ts';
import type { PrivacyLevel } from '../world/creator.ts';
import type { Markup } from './layout.ts';

export const AUDIENCES: Record<PrivacyLevel, string> = {
  PUBLIC_TO_EVERYONE: 'Everyone',
  FOLLOWER_OF_CREATOR: 'Followers',
  MUTUAL_FOLLOW_FRIENDS: 'Friends',
  SELF_ONLY: 'Only me',
};

export function player(post: Post): Markup {
  if (post.media === 'video') {
    return html`<video class="screen" src="${mediaPath(post, 0)}" aria-label="Video" controls loop playsinline></video>`;
  }
  const total = post.files.length;
  const slides = post.files.map(
    (_, index) => html`<figure>
      <img src="${mediaPath(post, index)}" alt="Photo ${index + 1} of ${total}">
      <figcaption>${index + 1} / ${total}${index === post.settings.coverIndex && ' · Cover'}</figcaption>
    </figure>`,
  );
  return html`<div class="carousel">
    <section class="screen slides" aria-label="Photos" tabindex="0">${slides}</section>
    ${total > 1 && [stepButton(-1, 'Previous photo', '‹'), stepButton(1, 'Next photo', '›')]}
  </div>`;
}

export function cover(post: Post): Markup {
  const { coverIndex = 0, coverMs = 0 } = post.settings;
  return post.media === 'video'
    ? html`<video src="${mediaPath(post, 0)}#t=${Math.max(coverMs, 0) / 1000}" preload="metadata" muted></video>`
    : html`<img src="${mediaPath(post, coverIndex)}" alt="">`;
}

export function mediaLabel({ media, files }: Post): string {
  if (media === 'video') return 'Video';
  return files.length === 1 ? '1 photo' : `${files.length} photos`;
}

export function caption({ title, description }: PostSettings): Markup {
  if (!title && !description) return html`<p class="quiet">No caption</p>`;
  return html`${title && html`<p class="caption title">${title}</p>`}
    ${description && html`<p class="caption">${description}</p>`}`;
}

export function settingsList(settings: PostSettings): Markup {
  const commercial = settings.branded ? 'Paid partnership' : settings.ownBrand && 'Promotional content';
  const rows: [string, string | false | undefined][] = [
    ['Who can view', settings.privacy && AUDIENCES[settings.privacy]],
    ['Comments', onOrOff(settings.comments)],
    ['Duet', onOrOff(settings.duet)],
    ['Stitch', onOrOff(settings.stitch)],
    ['Added music', onOrOff(settings.autoMusic)],
    ['Commercial label', commercial],
    ['AI label', settings.aiGenerated && 'Creator labeled as AI-generated'],
  ];
  return html`<dl>${rows.map(([name, value]) => value && html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function stepButton(direction: number, label: string, arrow: string): Markup {
  const scroll =
    'const slides = this.parentNode.firstElementChild; slides.scrollBy(this.value * slides.clientWidth, 0)';
  return html`<button class="step" value="${direction}" aria-label="${label}" onclick="${scroll}">${arrow}</button>`;
}

function onOrOff(value: boolean | undefined): string | undefined {
  if (value === undefined) return undefined;
  return value ? 'On' : 'Off';
}

function mediaPath(post: Post, index: number): string {
  return `/media/${post.publishId}/${index}`;
}
