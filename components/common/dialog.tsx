import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../utils/text/translate.ts';
import { Button } from './button.tsx';

interface Props {
  title: string;
  confirmLabel: string;
  onConfirm(): void;
  onClose(): void;
  children: ComponentChildren;
}

export function Dialog({ title, confirmLabel, onConfirm, onClose, children }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      <p>{children}</p>
      <div class="dialog-actions">
        <Button onClick={() => dialog.current?.close()}>{t('common_go_back')}</Button>
        <Button look="primary" onClick={onConfirm}>
          {confirmLabel}
        </Button>
      </div>
    </dialog>
  );
}
