import type { Size } from '../plan/fit.ts';
import binary from './kernel.wat';
import { lanczosFilter } from './lanczos.ts';

/** The numbers are addresses in `memory`, and lengths in bytes. */
interface Kernel {
  mixRows(source: number, rowBytes: number, weights: number, weightBytes: number, target: number): void;
  mixColumns(row: number, starts: number, weights: number, weightBytes: number, target: number, end: number): void;
}

const pageBytes = 65_536;
// Kept from one picture to the next: the first touch of new memory can cost more than the filter does.
const memory = new WebAssembly.Memory({ initial: 1 });
let kernel: Kernel | undefined;

/**
 * Scales opaque RGBA pixels with a Lanczos filter. `fill` writes the original into the array that it is given.
 * The result is overwritten by the next call.
 */
export async function shrink(
  from: Size,
  to: Size,
  fill: (pixels: Uint8Array) => unknown,
): Promise<Uint8ClampedArray<ArrayBuffer>> {
  const [across, down] = [lanczosFilter(from.width, to.width), lanczosFilter(from.height, to.height)];
  const [rowBytes, targetRowBytes] = [4 * from.width, 4 * to.width];

  let end = 0;
  function reserve(bytes: number): number {
    const start = end;
    end += 16 * Math.ceil(bytes / 16);
    return start;
  }
  const starts = reserve(across.starts.byteLength);
  const acrossWeights = reserve(across.weights.byteLength);
  const downWeights = reserve(down.weights.byteLength);
  // At the far edges the filters read past the picture, and give what they find there no weight.
  const row = reserve(rowBytes + 4 * across.taps);
  const source = reserve(rowBytes * (from.height + down.taps));
  const target = reserve(targetRowBytes * to.height);
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / pageBytes));

  new Int32Array(memory.buffer, starts).set(across.starts);
  new Int16Array(memory.buffer, acrossWeights).set(across.weights);
  new Int16Array(memory.buffer, downWeights).set(down.weights);
  await fill(new Uint8Array(memory.buffer, source, rowBytes * from.height));

  // Compiled on first use, so that a processor without SIMD can still do the worker's other tasks.
  kernel ??= new WebAssembly.Instance(new WebAssembly.Module(binary), { host: { memory } })
    .exports as unknown as Kernel;
  for (const [y, firstRow] of down.starts.entries()) {
    const targetRow = target + y * targetRowBytes;
    kernel.mixRows(source + firstRow * rowBytes, rowBytes, downWeights + 2 * down.taps * y, 2 * down.taps, row);
    kernel.mixColumns(row, starts, acrossWeights, 2 * across.taps, targetRow, targetRow + targetRowBytes);
  }
  return new Uint8ClampedArray(memory.buffer, target, targetRowBytes * to.height);
}
