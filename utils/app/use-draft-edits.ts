import { useState } from 'preact/hooks';
import { ask } from '../browser/messages.ts';
import { applyEdit, type Draft, type DraftEdit } from '../drafts/draft.ts';
import { reporting } from './act.ts';

interface Unechoed {
  edit: DraftEdit;
  /** The stored revision that includes it, once known. */
  revision: number;
}

/** Shows each edit at once, over the stored draft, until the store has caught up with it. */
export function useDraftEdits(stored: Draft): [Draft, (edit: DraftEdit) => void] {
  const [edits, setEdits] = useState<Unechoed[]>([]);
  const isAhead = ({ revision }: Unechoed): boolean => revision > stored.revision;

  function edit(change: DraftEdit): void {
    const entry: Unechoed = { edit: change, revision: Number.POSITIVE_INFINITY };
    setEdits((current) => [...current.filter(isAhead), entry]);
    void reporting(async () => {
      const revision = await ask('editDraft', { draftId: stored.id, edit: change });
      setEdits((current) => current.map((each) => (each === entry ? { ...entry, revision } : each)));
    });
  }

  return [edits.filter(isAhead).reduce((draft, each) => applyEdit(draft, each.edit), stored), edit];
}
