import { FolderOpen, ImageOff, LoaderCircle, ShieldOff } from 'lucide-preact';
import type { VNode } from 'preact';
import type { PageScan } from '../../utils/app/use-page-media.ts';
import { t } from '../../utils/text/translate.ts';
import { EmptyState } from '../common/empty-state.tsx';

export function NothingToPick({ status, isFiltered }: { status: PageScan['status']; isFiltered: boolean }): VNode {
  switch (status) {
    case 'scanning':
      return (
        <div class="empty-state" role="status" aria-label={t('pick_looking_for_media')}>
          <LoaderCircle class="spin" />
        </div>
      );
    case 'no-page':
      return <EmptyState icon={FolderOpen} title={t('pick_choose_what_to_post')} text={t('pick_no_page_hint')} />;
    case 'unreadable':
      return <EmptyState icon={ShieldOff} title={t('pick_unreadable')} text={t('pick_unreadable_hint')} />;
    case 'found':
      return isFiltered ? (
        <EmptyState icon={ImageOff} title={t('pick_nothing_to_show')} text={t('pick_filtered_hint')} />
      ) : (
        <EmptyState icon={ImageOff} title={t('pick_empty')} text={t('pick_empty_hint')} />
      );
  }
}
