/** For each pixel along one side of the result, which pixels of the original it mixes, and how. */
export interface Filter {
  starts: Int32Array;
  /** `taps` for each pixel, in the form that kernel.wat takes. */
  weights: Int16Array;
  taps: number;
}

const lobes = 3;
const one = 2 ** 14;

export function lanczosFilter(from: number, to: number): Filter {
  const step = from / to;
  const stretch = Math.max(1, step);
  const taps = 2 * Math.ceil(lobes * stretch);
  const filter = { starts: new Int32Array(to), weights: new Int16Array(to * taps), taps };
  const exact = new Float64Array(taps);

  for (let pixel = 0; pixel < to; pixel++) {
    const centre = (pixel + 0.5) * step - 0.5;
    const start = Math.max(0, Math.floor(centre - lobes * stretch) + 1);
    let total = 0;
    for (let tap = 0; tap < taps; tap++) {
      total += start + tap < from ? lanczos((start + tap - centre) / stretch) : 0;
      exact[tap] = total;
    }
    // Rounding the running total makes the weights sum to exactly one, so a flat colour keeps its value.
    let given = 0;
    exact.forEach((runningTotal, tap) => {
      const due = Math.round((one * runningTotal) / total);
      filter.weights[pixel * taps + tap] = due - given;
      given = due;
    });
    filter.starts[pixel] = start;
  }
  return filter;
}

function lanczos(distance: number): number {
  if (distance === 0) return 1;
  const angle = Math.PI * distance;
  return Math.abs(distance) < lobes ? (lobes * Math.sin(angle) * Math.sin(angle / lobes)) / angle ** 2 : 0;
}
