import { useEffect, useState } from 'preact/hooks';
import { grantedSites, watchSiteAccess } from '../browser/permissions.ts';

export function useGrantedSites(): string[] | undefined {
  const [sites, setSites] = useState<string[]>();
  useEffect(() => {
    const load = (): void => void grantedSites().then(setSites);
    load();
    return watchSiteAccess(load);
  }, []);
  return sites;
}

/** Measured again whenever `stored` changes. */
export function useStorageUsed(stored: unknown): number | undefined {
  const [bytes, setBytes] = useState<number>();
  useEffect(() => void navigator.storage.estimate().then(({ usage }) => setBytes(usage)), [stored]);
  return bytes;
}
