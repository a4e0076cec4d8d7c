export type Endpoint =
  | 'authorize'
  | 'token'
  | 'revoke'
  | 'user-info'
  | 'creator-info'
  | 'video-init'
  | 'inbox-init'
  | 'photo-init'
  | 'upload'
  | 'status'
  | 'cancel';

/** Recorded on arrival, with status 0 and the code `pending` until it is answered (or `cut`, if it never is). */
export interface Call {
  endpoint: Endpoint;
  openId?: string;
  status: number;
  code: string;
  at: number;
  /** The kind of injected fault that met this call. */
  fault?: 'error' | 'lose-reply' | 'cut' | 'stall';
}

/** A response, with the code to record for it. */
export interface Answer {
  response: Response;
  code: string;
}
