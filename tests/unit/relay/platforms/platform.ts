import type { Environment } from '../../../../relay/config.ts';
import type { LogEntry } from '../../../../relay/runtime.ts';

export const tightLimit = 4;

/** What a test controls, and may change between requests. */
export interface Conditions {
  settings: Environment;
  now: number;
  /** Both rate limits are `tightLimit`. */
  tight: boolean;
  storageFails: boolean;
  /** Request bodies break off early. */
  cutOff: boolean;
}

/** One relay with empty storage. */
export interface Deployment {
  send(request: Request, conditions: Conditions): Promise<{ response: Response; logs: LogEntry[]; bytesRead: number }>;
  sweep(conditions: Conditions): Promise<LogEntry[]>;
  /** Every stored object's size, by key. */
  stored(): Promise<Record<string, number>>;
  store(key: string, text: string): Promise<void>;
}

export type Platform = (tiktok: (request: Request) => Promise<Response>) => Deployment;
