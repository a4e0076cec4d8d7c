import { useEffect, useState } from 'preact/hooks';
import { type Account, accountsTable, currentAccount } from '../accounts/account.ts';
import { type Draft, draftsTable, newestFirst } from '../drafts/draft.ts';
import { type Job, jobsTable } from '../jobs/job.ts';
import { type Asset, assetsTable } from '../media/asset.ts';
import { listSetAside, type SetAside, setAsideChanges } from '../storage/set-aside.ts';
import { defaultSettings, type Settings, settingsTable } from '../storage/settings.ts';
import { useTable } from './use-table.ts';

export interface Store {
  settings: Settings;
  accounts: Account[];
  account: Account | undefined;
  /** The current one first. */
  drafts: Draft[];
  assets: Asset[];
  jobs: Job[];
}

export function useStore(): Store | undefined {
  const stored = useTable(settingsTable);
  const accounts = useTable(accountsTable);
  const drafts = useTable(draftsTable);
  const assets = useTable(assetsTable);
  const jobs = useTable(jobsTable);
  if (!stored || !accounts || !drafts || !assets || !jobs) return undefined;

  const settings = stored[0] ?? defaultSettings;
  return {
    settings,
    accounts,
    account: currentAccount(accounts, settings.accountId),
    drafts: newestFirst(drafts),
    assets,
    jobs: jobs.filter(({ request }) => request !== 'remove'),
  };
}

export function useSetAside(): SetAside[] {
  const [entries, setEntries] = useState<SetAside[]>([]);
  useEffect(() => {
    const load = (): void => void listSetAside().then(setEntries);
    load();
    return setAsideChanges.subscribe(load);
  }, []);
  return entries;
}
