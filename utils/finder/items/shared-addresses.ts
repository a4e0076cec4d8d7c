import type { Role, Sighting, Version } from '../sighting.ts';
import { shareName } from '../text/identity.ts';

type KeyOf = (version: Version) => string;

const doubtful: Role[] = ['src', 'link', 'other'];
const slotOf = ({ role }: Version): Role => (role === 'set' || role === 'other' ? 'lazy' : role);

/**
 * Takes out the addresses that different pictures have in common, such as a placeholder or a gallery's link, which
 * would otherwise chain them into one. Two sightings differ when they fill the same slot with different files.
 */
export function* withoutSharedAddresses<S extends Sighting>(sightings: S[], keyOf: KeyOf): Generator<void, S[]> {
  const companions = new Map<string, Map<Role, string[]>>();
  const shared = new Set<string>();
  const standIns = new Set<string>();

  for (const { versions } of sightings) {
    for (const version of versions.length > 1 ? versions : []) {
      if (!doubtful.includes(version.role)) continue;
      const key = keyOf(version);
      const seen = companions.get(key) ?? new Map<Role, string[]>();
      companions.set(key, seen);
      const others = versions.filter((other) => keyOf(other) !== key);
      for (const [slot, filling] of Map.groupBy(others, slotOf)) {
        const keys = filling.map(keyOf);
        const earlier = seen.get(slot);
        if (!earlier) seen.set(slot, keys);
        else if (!keys.some((other) => earlier.includes(other))) {
          shared.add(key);
          if (version.role === 'src') standIns.add(key);
        }
      }
    }
    yield;
  }
  if (shared.size === 0) return sightings;

  const kept: S[] = [];
  for (const sighting of sightings) {
    const own = sighting.versions.filter((version) => !shared.has(keyOf(version)));
    const belongs = (version: Version): boolean =>
      own.includes(version) || version.role === 'set' || shareName(own, [version]);
    if (own.length > 0) kept.push({ ...sighting, versions: sighting.versions.filter(belongs) });
    else {
      const versions = sighting.versions.slice(0, 1);
      kept.push({ ...sighting, versions, isMinor: sighting.isMinor || versions.some((it) => standIns.has(keyOf(it))) });
    }
    yield;
  }
  return kept;
}
