import { ask } from '../browser/messages.ts';
import { whileStaging } from '../drafts/lock.ts';
import { assertRoom, type Placement } from '../drafts/placement.ts';
import { assertWithinSize } from '../media/refusal.ts';
import { stagedName, writeStaged } from '../media/staging.ts';

/** The page copies the files itself, because a `File` cannot travel in a message. */
export async function addFiles(chosen: File[], placement: Placement): Promise<void> {
  assertRoom(0, chosen.length);
  for (const { size } of chosen) assertWithinSize(size);

  await whileStaging(async () => {
    const files = await Promise.all(
      chosen.map(async (file) => {
        const assetId = crypto.randomUUID();
        await writeStaged(stagedName(assetId, 'original'), file);
        return { assetId, name: file.name };
      }),
    );
    await ask('addFiles', { files, placement });
  });
}
