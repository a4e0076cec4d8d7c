import { html } from 'hono/html';
import { isInInbox } from '../posts/lifecycle.ts';
import type { Share, Task } from '../posts/post.ts';
import type { Creator } from '../world/creator.ts';
import type { World } from '../world/world.ts';
import { avatarUrl } from './avatar.ts';
import { type Markup, notice, page } from './layout.ts';
import { AUDIENCES, caption, cover, mediaLabel, player, settingsList } from './post-view.ts';

export interface Entry {
  task: Task;
  share: Share;
}

/** Everything on a profile, newest first, as its owner sees it. */
export function entriesOf(world: World, creator: Creator): Entry[] {
  return tasksOf(world, creator)
    .flatMap((task) => task.shares.map((share) => ({ task, share })))
    .sort((a, b) => b.share.at - a.share.at);
}

export function entryPath({ task, share }: Entry): string {
  return `/@${task.creator.username}/${task.post.media === 'video' ? 'video' : 'photo'}/${share.id}`;
}

export function profilePage(world: World, creator: Creator): Promise<Response> {
  const tiles = entriesOf(world, creator).map(tile);
  const content = html`<header class="account large">
      <img class="avatar" src="${avatarUrl(world, creator)}" alt="">
      <div>
        <h1>${creator.nickname}</h1>
        <p class="quiet">
          @${creator.username} · ${creator.isPrivate ? 'Private' : 'Public'} account ·
          ${tiles.length} ${tiles.length === 1 ? 'post' : 'posts'}
        </p>
      </div>
    </header>
    ${
      tiles.length > 0
        ? html`<ul class="tiles" aria-label="Posts">${tiles}</ul>`
        : notice('No posts yet', html`Post something, then reload. Drafts wait in the <a href="/inbox">inbox</a>.`)
    }`;
  return page(creator.nickname, content);
}

export function postPage(world: World, { task: { post, creator }, share }: Entry): Promise<Response> {
  const content = html`<article class="card post">
    ${player(post)}
    <div class="details">
      <div class="account">
        <img class="avatar" src="${avatarUrl(world, creator)}" alt="">
        <div><h1>${creator.nickname}</h1><a href="/@${creator.username}">@${creator.username}</a></div>
      </div>
      ${caption(post.settings)} ${settingsList({ ...post.settings, privacy: share.privacy })}
      <p class="quiet">${mediaLabel(post)} · <code>${share.id}</code></p>
    </div>
  </article>`;
  return page(post.settings.title || mediaLabel(post), content);
}

export function inboxPage(world: World, creator: Creator): Promise<Response> {
  const drafts = tasksOf(world, creator).filter((task) => isInInbox(world, task));
  const content = html`<header class="heading">
      <h1>Inbox</h1>
      <p class="quiet">Drafts for @${creator.username}. With a real account, you finish them in the phone app.</p>
    </header>
    ${drafts.length > 0 ? drafts.map(draft) : notice('No drafts', 'Send one to the inbox, then reload.')}`;
  return page('Inbox', content);
}

function tasksOf(world: World, creator: Creator): Task[] {
  return [...world.tasks.values()].filter((task) => task.creator === creator).reverse();
}

function tile(entry: Entry): Markup {
  const { post } = entry.task;
  return html`<li><a href="${entryPath(entry)}">
    ${cover(post)}
    <span class="tag">${mediaLabel(post)} · ${AUDIENCES[entry.share.privacy]}</span>
    <span class="line">${post.settings.title || post.settings.description || 'No caption'}</span>
  </a></li>`;
}

function draft({ post }: Task): Markup {
  return html`<article class="card post draft">
    ${player(post)}
    <form class="details" method="post" action="/inbox/${post.publishId}">
      <h2>Draft: ${mediaLabel(post).toLowerCase()}</h2>
      ${caption(post.settings)} ${settingsList(post.settings)}
      <button class="primary">Post this draft</button>
    </form>
  </article>`;
}
