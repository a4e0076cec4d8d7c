import type { VNode } from 'preact';
import { t } from '../../utils/text/translate.ts';

export function Brand(): VNode {
  return (
    <h1 class="brand">
      <img src="/icon/48.png" alt="" width={24} height={24} />
      {t('app_name')}
    </h1>
  );
}
