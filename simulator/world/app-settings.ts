/** What a developer enters in TikTok's portal, and what TikTok has decided about the app. */
export interface AppSettings {
  clientKey: string;
  clientSecret: string;
  redirectUris: string[];
  verifiedPrefixes: string[];
  verifiedDomains: string[];
  audited: boolean;
  scopes: string[];
  webhookUrl?: string;
  /** Creators who may make a Direct Post in any 24 hours. */
  activeUserCap: number;
  /** When set, the app is a sandbox that only these usernames can sign in to. */
  sandboxTargets?: string[];
}

export type AppOptions = Pick<AppSettings, 'clientKey' | 'clientSecret' | 'redirectUris' | 'verifiedPrefixes'> &
  Partial<AppSettings>;

export function completeAppSettings(options: AppOptions): AppSettings {
  return {
    ...options,
    verifiedDomains: options.verifiedDomains ?? [],
    audited: options.audited ?? true,
    scopes: options.scopes ?? ['user.info.basic', 'video.publish', 'video.upload'],
    activeUserCap: options.activeUserCap ?? Number.POSITIVE_INFINITY,
  };
}

export function mayPostPublicly(app: AppSettings): boolean {
  return app.audited && !app.sandboxTargets;
}
