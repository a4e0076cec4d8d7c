import { CircleAlert, LoaderCircle, LockKeyhole } from 'lucide-preact';
import type { VNode } from 'preact';
import { useProgress } from '../../../utils/app/use-progress.ts';
import type { Asset } from '../../../utils/media/asset.ts';

export function PendingIcon({ asset, size }: { asset: Asset; size: number }): VNode {
  if (asset.state.status === 'refused') return <CircleAlert size={size} />;
  return asset.state.status === 'needs-access' ? (
    <LockKeyhole size={size} />
  ) : (
    <LoaderCircle class="spin" size={size} />
  );
}

const captions: Record<Asset['state']['status'], string> = {
  fetching: 'Downloading',
  'needs-access': 'Waiting for permission',
  preparing: 'Preparing',
  ready: 'Ready',
  refused: 'Cannot be posted',
};

/** Stands in for media that cannot be shown yet. */
export function Pending({ asset }: { asset: Asset }): VNode {
  const progress = useProgress(asset.id);
  const { status } = asset.state;
  return (
    <div class="pending">
      <PendingIcon asset={asset} size={26} />
      <p>{captions[status]}</p>
      {status === 'fetching' && progress?.total ? (
        <progress aria-label={captions[status]} value={progress.done} max={progress.total} />
      ) : null}
    </div>
  );
}
