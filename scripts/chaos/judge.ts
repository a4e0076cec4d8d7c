import type { Post } from '../../simulator/simulator.ts';
import type { PlannedPost } from './plan.ts';

export interface Sent extends PlannedPost {
  openId: string;
  digest: string;
  /** When Post was pressed. */
  at: number;
}

/** A post that reached a profile or an inbox, from the simulator's record. */
export type Delivered = Pick<Post, 'openId' | 'mode' | 'init' | 'publishId'> & { digest: string };

/** What the extension tells the user about a post. */
export interface Told {
  name: string;
  stage: string;
  code?: string;
  finishedAt?: number;
}

/** A span in which the reply to an init could be lost, for one account or for all. */
export interface Doubt {
  openId?: string;
  from: number;
  until: number;
}

export interface Verdict {
  duplicates: number;
  lost: number;
  corrupt: number;
  unconfirmed: number;
  /** One line for each thing that must not happen. */
  breaches: string[];
}

export function judge(sent: Sent[], delivered: Delivered[], told: Told[], doubts: Doubt[]): Verdict {
  const verdict: Verdict = { duplicates: 0, lost: 0, corrupt: 0, unconfirmed: 0, breaches: [] };
  function breach(kind: 'duplicates' | 'lost' | 'corrupt', what: string): void {
    verdict[kind]++;
    verdict.breaches.push(`${kind}: ${what}`);
  }

  for (const post of sent) {
    const copies = delivered.filter((copy) => isCopyOf(post, copy));
    const word = told.find(({ name }) => name === post.name);
    const label = `${post.name} (${post.source}, ${post.mode}) is ${word?.stage ?? 'not listed'} ${word?.code ?? ''}`;

    for (const copy of copies.slice(1)) breach('duplicates', `${label}, and arrived again as ${copy.publishId}`);
    for (const { digest, openId, mode, publishId } of copies) {
      const isIntact = digest === post.digest && openId === post.openId && mode === post.mode;
      if (!isIntact) breach('corrupt', `${label}, and ${publishId} has other content, account or mode`);
    }
    if (word?.stage === 'unconfirmed') {
      verdict.unconfirmed++;
      if (!mayBeUnconfirmed(post, word, doubts)) verdict.breaches.push(`unconfirmed with no excuse: ${label}`);
    } else if (copies.length === 0 || word?.stage !== (post.mode === 'direct' ? 'published' : 'in-inbox')) {
      breach('lost', `${label}, and arrived ${copies.length} times`);
    }
  }
  for (const copy of delivered) {
    if (!sent.some((post) => isCopyOf(post, copy))) breach('corrupt', `nobody asked for ${copy.publishId}`);
  }
  return verdict;
}

function isCopyOf({ source, name, bytes }: Sent, { init }: Delivered): boolean {
  if (source === 'photos') return init.post_info?.title === name;
  const { video_size, video_url } = init.source_info;
  return video_size === bytes || String(video_url).endsWith(`/${bytes}.mp4`);
}

/** Only a pull, for want of its init's reply, and only when something was done that could have lost that reply. */
function mayBeUnconfirmed(post: Sent, { code, finishedAt = 0 }: Told, doubts: Doubt[]): boolean {
  const explains = ({ openId = post.openId, from, until }: Doubt): boolean =>
    openId === post.openId && post.at <= from && from <= finishedAt && finishedAt <= until;
  return post.source !== 'upload' && code === 'start_lost' && doubts.some(explains);
}
