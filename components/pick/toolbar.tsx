import type { VNode } from 'preact';
import type { PageItem } from '../../utils/finder/listing.ts';
import { t } from '../../utils/text/translate.ts';
import { Button } from '../common/button.tsx';
import { Checkbox } from '../common/checkbox.tsx';

export interface Filter {
  kind?: PageItem['kind'];
  showsMinor: boolean;
}

export function filtered(items: PageItem[], { kind, showsMinor }: Filter): PageItem[] {
  return items.filter((item) => (showsMinor || !item.isMinor) && (kind ?? item.kind) === item.kind);
}

interface Props {
  items: PageItem[];
  filter: Filter;
  onFilter(filter: Filter): void;
  onSelectAll(): void;
}

const kinds = [
  [undefined, t('pick_all')],
  ['image', t('pick_photos')],
  ['video', t('pick_videos')],
] as const;

export function Toolbar({ items, filter, onFilter, onSelectAll }: Props): VNode {
  const minor = items.filter(({ isMinor }) => isMinor).length;
  const hasPhotos = filtered(items, filter).some(({ kind }) => kind === 'image');
  return (
    <div class="pick-toolbar">
      <fieldset aria-label={t('pick_show')}>
        {kinds.map(([kind, name]) => (
          <button
            key={name}
            type="button"
            aria-pressed={filter.kind === kind}
            onClick={() => onFilter({ ...filter, kind })}
          >
            {name} {filtered(items, { ...filter, kind }).length}
          </button>
        ))}
      </fieldset>
      {minor > 0 && (
        <Checkbox
          label={t('pick_show_small', { count: minor })}
          checked={filter.showsMinor}
          onChange={(showsMinor) => onFilter({ ...filter, showsMinor })}
        />
      )}
      <Button look="quiet" disabled={!hasPhotos} onClick={onSelectAll}>
        {t('pick_select_all')}
      </Button>
    </div>
  );
}
