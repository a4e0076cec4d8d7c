import type { VNode } from 'preact';
import { type Edits, type Framing, maxZoom, shapes } from '../../../utils/media/plan/edits.ts';
import { t } from '../../../utils/text/translate.ts';
import { Segments } from '../../common/segments.tsx';
import './edit.css';

interface FramingProps {
  framing: Framing;
  onChange(patch: Partial<Framing>): void;
}

export function FramingChoice({ framing: { mode, shape, blur }, onChange }: FramingProps): VNode {
  const shapeNames = Object.keys(shapes) as Framing['shape'][];
  return (
    <>
      <div class="editor-field">
        <span>{t('edit_framing')}</span>
        <Segments<Framing['mode']>
          label={t('edit_framing')}
          options={[
            ['original', t('edit_original')],
            ['crop', t('edit_crop')],
            ['fit', t('edit_fit')],
          ]}
          value={mode}
          onChange={(value) => onChange({ mode: value })}
        />
      </div>
      {mode !== 'original' && (
        <div class="editor-field">
          <span>{t('edit_shape')}</span>
          <Segments
            label={t('edit_shape')}
            options={shapeNames.map((name) => [name, name])}
            value={shape}
            onChange={(value) => onChange({ shape: value })}
          />
        </div>
      )}
      {mode === 'fit' && (
        <div class="editor-field">
          <span>{t('edit_background')}</span>
          <Segments
            label={t('edit_background')}
            options={[
              [true, t('edit_blurred')],
              [false, t('edit_plain')],
            ]}
            value={blur}
            onChange={(value) => onChange({ blur: value })}
          />
        </div>
      )}
    </>
  );
}

export function ColourChoice({ framing, onChange }: FramingProps): VNode {
  return (
    <label class="editor-field">
      <span>{t('edit_colour')}</span>
      <span class="editor-row">
        <input
          type="color"
          value={framing.colour}
          onInput={({ currentTarget }) => onChange({ colour: currentTarget.value })}
        />
        <span class="hint">{t('edit_colour_hint')}</span>
      </span>
    </label>
  );
}

interface Props {
  edits: Edits;
  mayBeTransparent: boolean;
  onChange(patch: Partial<Edits>): void;
}

export function FramingControls({ edits, mayBeTransparent, onChange }: Props): VNode {
  return (
    <>
      <FramingChoice framing={edits} onChange={onChange} />
      {edits.mode === 'crop' && (
        <label class="editor-field">
          <span>{t('edit_zoom')}</span>
          <input
            type="range"
            min={1}
            max={maxZoom}
            step={0.05}
            value={edits.zoom}
            onInput={({ currentTarget }) => onChange({ zoom: currentTarget.valueAsNumber })}
          />
        </label>
      )}
      {(mayBeTransparent || (edits.mode === 'fit' && !edits.blur)) && (
        <ColourChoice framing={edits} onChange={onChange} />
      )}
    </>
  );
}
