import { Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import { parseHashtags } from '../../utils/drafts/hashtags.ts';
import type { Settings } from '../../utils/storage/settings.ts';
import { Button, IconButton } from '../common/button.tsx';

export function HashtagSets({ sets }: { sets: Settings['hashtagSets'] }): VNode {
  const [typedName, setName] = useState('');
  const [typedTags, setTags] = useState('');
  const tags = parseHashtags(typedTags);
  const name = typedName.trim() || (tags[0]?.slice(1) ?? '');
  const without = (unwanted: string): typeof sets => sets.filter((set) => set.name !== unwanted);

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    if (!(await act('changeSettings', { hashtagSets: [...without(name), { name, tags }] }))) return;
    setName('');
    setTags('');
  }

  return (
    <section>
      <h2>Hashtag sets</h2>
      <p class="soft">Each becomes a button under the caption.</p>
      {sets.length > 0 && (
        <ul aria-label="Hashtag sets">
          {sets.map((set) => (
            <li key={set.name} class="setting-row">
              <div>
                <p class="one-line">
                  <strong>
                    <bdi>{set.name}</bdi>
                  </strong>
                </p>
                <p class="hint one-line">
                  <bdi>{set.tags.join(' ')}</bdi>
                </p>
              </div>
              <IconButton
                icon={Trash2}
                label={`Delete ${set.name}`}
                onClick={() => act('changeSettings', { hashtagSets: without(set.name) })}
              />
            </li>
          ))}
        </ul>
      )}
      <form class="hashtag-form" onSubmit={save}>
        <label class="field">
          Name
          <input dir="auto" value={typedName} onInput={({ currentTarget }) => setName(currentTarget.value)} />
        </label>
        <label class="field">
          Hashtags
          <input
            dir="auto"
            placeholder="#ceramics #handmade"
            value={typedTags}
            onInput={({ currentTarget }) => setTags(currentTarget.value)}
          />
        </label>
        <Button type="submit" disabled={tags.length === 0}>
          {without(name).length < sets.length ? 'Replace set' : 'Save set'}
        </Button>
      </form>
    </section>
  );
}
