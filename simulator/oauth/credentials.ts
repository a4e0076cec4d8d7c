import type { Creator } from '../world/creator.ts';

export interface Login {
  creator: Creator;
  flow: 'web' | 'desktop';
  redirectUri: string;
  scopes: string[];
  state: string | null;
  challenge: string | null;
  expiresAt: number;
}

export interface AccessToken {
  creator: Creator;
  scopes: string[];
  expiresAt: number;
  /** When each endpoint was called in the last minute. */
  recentCalls: Map<string, number[]>;
}

export interface RefreshToken {
  creator: Creator;
  scopes: string[];
  expiresAt: number;
  accessToken: string;
}

export interface TokenReply {
  access_token: string;
  expires_in: number;
  refresh_token: string;
  refresh_expires_in: number;
  open_id: string;
  scope: string;
  token_type: 'Bearer';
}
