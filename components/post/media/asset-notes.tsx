import type { VNode } from 'preact';
import { act } from '../../../utils/app/act.ts';
import { requestSiteAccess } from '../../../utils/browser/permissions.ts';
import type { Asset } from '../../../utils/media/asset.ts';
import { Button } from '../../common/button.tsx';
import { ProblemNote } from '../../common/problem-note.tsx';

export function AssetNotes({ assets, onRemove }: { assets: Asset[]; onRemove(assetId: string): void }): VNode {
  const blocked = [...new Set(assets.flatMap(({ state }) => (state.status === 'needs-access' ? [state.host] : [])))];
  return (
    <>
      {blocked.length > 0 && <AccessNote hosts={blocked} />}
      {assets.map(
        ({ id, name, state }) =>
          state.status === 'refused' && (
            <ProblemNote key={id} problem={{ ...state.problem, message: `${name}: ${state.problem.message}` }}>
              {state.problem.remedy === 'retry' && (
                <Button onClick={() => act('retryAsset', { assetId: id })}>Try again</Button>
              )}
              <Button onClick={() => onRemove(id)}>Remove it</Button>
            </ProblemNote>
          ),
      )}
    </>
  );
}

function AccessNote({ hosts }: { hosts: (string | undefined)[] }): VNode {
  const named = hosts.filter((host) => host !== undefined);
  const where = named.length > 0 ? new Intl.ListFormat('en').format(named) : 'another site';
  const problem = {
    message: `Clipferry needs your permission to download from ${where}.`,
    advice: 'It uses that only to fetch what you pick.',
  };
  return (
    <ProblemNote problem={problem} isRequest>
      {named.length > 0 && (
        <Button onClick={() => requestSiteAccess(named)}>
          {named.length > 1 ? 'Allow these sites' : 'Allow this site'}
        </Button>
      )}
      <Button onClick={() => requestSiteAccess([undefined])}>Allow all sites</Button>
    </ProblemNote>
  );
}
