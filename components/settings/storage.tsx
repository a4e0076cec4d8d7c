import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import { useStorageUsed } from '../../utils/app/use-device.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { formatBytes } from '../../utils/text/format.ts';
import { Button } from '../common/button.tsx';
import { Dialog } from '../common/dialog.tsx';

export function Storage({ store }: { store: Store }): VNode {
  const [isAsking, setAsking] = useState(false);
  const [erasures, setErasures] = useState(0);
  const bytes = useStorageUsed(`${erasures} ${store.assets.map(({ state }) => state.status)}`);

  async function erase(): Promise<void> {
    setAsking(false);
    await act('eraseEverything', null);
    setErasures(erasures + 1);
  }

  return (
    <section>
      <h2>Storage</h2>
      <p class="soft" role="status">
        {erasures > 0 && 'Everything was erased. '}
        {bytes !== undefined &&
          `Clipferry uses ${formatBytes(bytes)} on this computer. Media is deleted once it is posted.`}
      </p>
      <p>
        <Button onClick={() => setAsking(true)}>Erase everything…</Button>
      </p>
      {isAsking && (
        <Dialog title="Erase everything?" confirmLabel="Erase" onConfirm={erase} onClose={() => setAsking(false)}>
          This disconnects your accounts, stops scheduled and unfinished posts, and deletes drafts, history, settings
          and site access. What is already on TikTok stays there.
        </Dialog>
      )}
    </section>
  );
}
