import { defineChannel } from './channel.ts';

export interface Progress {
  done: number;
  /** Zero when the size is not known. */
  total: number;
}

/** Progress of an asset or a job, by id. It changes too often to store, and nothing depends on it. */
export const progressChannel = defineChannel<Progress & { id: string }>('progress');
