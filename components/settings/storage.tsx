import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import { useStorageUsed } from '../../utils/app/use-device.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { formatBytes } from '../../utils/text/format.ts';
import { t } from '../../utils/text/translate.ts';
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
      <h2>{t('storage_heading')}</h2>
      <p class="soft" role="status">
        {erasures > 0 && `${t('storage_erased')} `}
        {bytes !== undefined && t('storage_used', { size: formatBytes(bytes) })}
      </p>
      <p>
        <Button onClick={() => setAsking(true)}>{t('storage_erase_everything')}</Button>
      </p>
      {isAsking && (
        <Dialog
          title={t('storage_erase_title')}
          confirmLabel={t('storage_erase')}
          onConfirm={erase}
          onClose={() => setAsking(false)}
        >
          {t('storage_erase_warning')}
        </Dialog>
      )}
    </section>
  );
}
