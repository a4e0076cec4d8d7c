import type { FileHandle } from 'node:fs/promises';

const SEGMENT = 0x18538067;
const INFO = 0x1549a966;
const CLUSTER = 0x1f43b675;
const BLOCK_GROUP = 0xa0;
const TIMESTAMP_SCALE = 0x2ad7b1;
const CLUSTER_TIMESTAMP = 0xe7;
const BLOCK = 0xa1;
const SIMPLE_BLOCK = 0xa3;
const PARENTS = [SEGMENT, INFO, CLUSTER, BLOCK_GROUP];

/**
 * When each frame of a track is shown, in milliseconds. A browser recording states neither its duration nor its
 * frame rate, and MediaInfo reports only what is stated.
 */
export async function webmFrameTimes(file: FileHandle, track: number): Promise<number[]> {
  const times: number[] = [];
  const head = Buffer.alloc(32);
  let [position, clusterTime, tickMs] = [0, 0, 1];

  while ((await file.read(head.fill(0), 0, head.length, position)).bytesRead > 0) {
    const idLength = lengthAt(head, 0);
    const start = idLength + lengthAt(head, idLength);
    if (idLength > 4 || start - idLength > 8) break;
    const id = unsigned(head, 0, idLength);
    const size = variableInteger(head, idLength);

    if (id === TIMESTAMP_SCALE) tickMs = unsigned(head, start, size) / 1e6;
    if (id === CLUSTER_TIMESTAMP) clusterTime = unsigned(head, start, size);
    if ((id === BLOCK || id === SIMPLE_BLOCK) && variableInteger(head, start) === track) {
      times.push((clusterTime + head.readInt16BE(start + lengthAt(head, start))) * tickMs);
    }
    // Stepping into a parent needs no size, which recordings leave unknown.
    position += PARENTS.includes(id) ? start : start + size;
  }
  return times;
}

function lengthAt(bytes: Buffer, offset: number): number {
  return Math.clz32(bytes[offset] ?? 0) - 23;
}

function variableInteger(bytes: Buffer, offset: number): number {
  const length = lengthAt(bytes, offset);
  const firstByte = (bytes[offset] ?? 0) & (0xff >> length);
  return firstByte * 256 ** (length - 1) + unsigned(bytes, offset + 1, length - 1);
}

function unsigned(bytes: Buffer, offset: number, length: number): number {
  return bytes.subarray(offset, offset + length).reduce((value, byte) => value * 256 + byte, 0);
}
