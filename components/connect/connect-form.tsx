import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import { presetRelayUrl } from '../../utils/app/relay-preset.ts';
import type { Settings } from '../../utils/storage/settings.ts';
import { Button } from '../common/button.tsx';
import './connect.css';

export function ConnectForm({ settings, label }: { settings: Settings; label: string }): VNode {
  const [relayAddress, setRelayAddress] = useState(settings.relayUrl ?? presetRelayUrl);
  const [isWaiting, setWaiting] = useState(false);

  async function connect(event: Event): Promise<void> {
    event.preventDefault();
    setWaiting(true);
    await act('connect', { relayAddress });
    setWaiting(false);
  }

  return (
    <form class="connect-form" onSubmit={connect}>
      <label class="field">
        Relay address
        <input
          value={relayAddress}
          placeholder="https://relay.example.com"
          inputMode="url"
          spellcheck={false}
          onInput={({ currentTarget }) => setRelayAddress(currentTarget.value)}
        />
      </label>
      <Button look="primary" type="submit" disabled={isWaiting}>
        {isWaiting ? 'Finish in TikTok’s window…' : label}
      </Button>
      <p class="hint">The relay is a small server that signs you in and holds photos while TikTok fetches them.</p>
    </form>
  );
}
