import { FolderOpen } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { act, reporting } from '../../utils/app/act.ts';
import { addFiles } from '../../utils/app/add-files.ts';
import { Button } from '../common/button.tsx';

export function OtherSources({ hasCarousel, onAdded }: { hasCarousel: boolean; onAdded(): void }): VNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [address, setAddress] = useState('');
  const [isCopying, setCopying] = useState(false);

  async function takeFiles(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length === 0) return;
    const placement = hasCarousel && files.every(({ type }) => type.startsWith('image/')) ? 'collect' : 'send';
    setCopying(true);
    if (await reporting(() => addFiles(files, placement))) onAdded();
    setCopying(false);
  }

  async function takeAddress(event: Event): Promise<void> {
    event.preventDefault();
    const typed = address.trim();
    const url = /^[a-z]+:\D/i.test(typed) ? typed : `https://${typed}`;
    if (await act('addFromWeb', { sources: [{ urls: [url] }], placement: hasCarousel ? 'collect' : 'send' })) onAdded();
  }

  return (
    <>
      <Button icon={FolderOpen} disabled={isCopying} onClick={() => chooser.current?.click()}>
        {isCopying ? 'Copying…' : 'Choose files'}
      </Button>
      <input ref={chooser} type="file" multiple hidden onChange={({ currentTarget }) => takeFiles(currentTarget)} />
      <form class="address-form" onSubmit={takeAddress}>
        <input
          aria-label="Address of an image or video"
          placeholder="Or paste the address of an image or video"
          value={address}
          onInput={({ currentTarget }) => setAddress(currentTarget.value)}
        />
        <Button type="submit" disabled={address.trim() === ''}>
          Fetch
        </Button>
      </form>
    </>
  );
}
