import { Check, Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { reporting } from '../../utils/app/act.ts';
import { t } from '../../utils/text/translate.ts';
import { Button } from './button.tsx';

export function CopyButton({ label, text }: { label: string; text(): string }): VNode {
  const [isCopied, setCopied] = useState(false);
  return (
    <Button
      look="quiet"
      icon={isCopied ? Check : Copy}
      onClick={async () => setCopied(await reporting(() => navigator.clipboard.writeText(text())))}
      onBlur={() => setCopied(false)}
    >
      {isCopied ? t('common_copied') : label}
    </Button>
  );
}
