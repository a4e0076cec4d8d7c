import { openWelcome } from '../browser/windows.ts';
import { readSettings, saveSettings } from '../storage/settings.ts';

/** Goes by a stored flag, because an unpacked extension counts as installed at every start. */
export async function welcomeOnce(): Promise<void> {
  if ((await readSettings()).welcomed) return;
  await saveSettings({ welcomed: true });
  await openWelcome();
}
