import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { drawing, paint } from '../../../utils/media/draw/paint.ts';
import { type Edits, maxZoom } from '../../../utils/media/plan/edits.ts';
import { type Size, scaled } from '../../../utils/media/plan/fit.ts';
import { frameLayout, scaleLayout } from '../../../utils/media/plan/layout.ts';
import { t } from '../../../utils/text/translate.ts';

interface Props {
  picture: CanvasImageSource | undefined;
  original: Size;
  edits: Edits;
  onChange(patch: Partial<Edits>): void;
}

const phone = { width: 540, height: 960 };
const arrowSteps: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export function Stage({ picture, original, edits, onChange }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const grabbed = useRef<{ x: number; y: number; from: Edits } | undefined>(undefined);
  const framed = frameLayout(original, edits);
  const size = scaled(framed.frame, Math.min(phone.width / framed.frame.width, phone.height / framed.frame.height));
  const layout = scaleLayout(framed, size);
  const isCrop = edits.mode === 'crop';

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (context && picture) paint(context, drawing(picture), layout, edits);
  }, [picture, edits]);

  /** Moves the picture by a distance on screen. */
  function pan(from: Edits, x: number, y: number): void {
    const scale = size.width / (canvas.current?.clientWidth ?? size.width);
    const moved = (share: number, distance: number, room: number): number =>
      room < 1 ? share : clamp(share - (distance * scale) / room, 0, 1);
    onChange({
      panX: moved(from.panX, x, layout.picture.width - size.width),
      panY: moved(from.panY, y, layout.picture.height - size.height),
    });
  }

  const cropping = isCrop && {
    tabIndex: 0,
    'aria-label': t('edit_crop_position'),
    role: 'application' as const,
    onPointerDown: ({ clientX: x, clientY: y, pointerId }: PointerEvent) => {
      grabbed.current = { x, y, from: edits };
      canvas.current?.setPointerCapture(pointerId);
    },
    onPointerMove: ({ clientX, clientY }: PointerEvent) => {
      if (grabbed.current) pan(grabbed.current.from, clientX - grabbed.current.x, clientY - grabbed.current.y);
    },
    onLostPointerCapture: () => {
      grabbed.current = undefined;
    },
    onKeyDown: (event: KeyboardEvent) => {
      const [x, y] = arrowSteps[event.key] ?? [];
      if (x === undefined || y === undefined) return;
      event.preventDefault();
      pan(edits, x * 20, y * 20);
    },
    onWheel: (event: WheelEvent) => {
      event.preventDefault();
      onChange({ zoom: clamp(edits.zoom * (1 - event.deltaY / 1000), 1, maxZoom) });
    },
  };

  return (
    <div class="phone">
      <div class="slide">
        <canvas
          ref={canvas}
          class={isCrop ? 'stage movable' : 'stage'}
          {...size}
          role="img"
          aria-label={t('edit_picture')}
          {...cropping}
        />
      </div>
    </div>
  );
}
