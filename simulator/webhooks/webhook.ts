export interface Webhook {
  event: string;
  url: string;
  body: string;
  createdAt: number;
  state: 'waiting' | 'sending' | 'delivered' | 'dropped';
  dueAt: number;
  /** The HTTP status of each attempt, or 0 where there was no reply. */
  attempts: number[];
}
