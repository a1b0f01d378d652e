/** A square fracture's gaps, m, in `cells` × `cells` cells, row by row from y = 0. */
export interface Aperture {
  /** The length of a side, m. */
  readonly length: number;
  /** A power of two. */
  readonly cells: number;
  readonly gaps: Float64Array;
}

export interface Roughness {
  readonly length: number;
  readonly cells: number;
  /** The geometric mean, m. */
  readonly meanGap: number;
  /** The standard deviation of ln(gap). */
  readonly spread: number;
  /** A positive whole number. */
  readonly seed: number;
}

/** The Hurst exponent, typical of broken rock. */
const HURST = 0.8;
/** The two walls mate at wavelengths longer than this many half-waves to a side, so the spectrum is flat there. */
const ROLL_OFF = 12;

/** A log-normal, self-affine aperture: ln(gap) is a sum of cosines with random amplitudes ∝ k^−(1+H). */
export function roughAperture({ length, cells, meanGap, spread, seed }: Roughness): Aperture {
  const normal = normalNumbers(seed);
  const amplitudes = Float64Array.from({ length: cells * cells }, (_, i) => {
    const wavenumber = Math.hypot(i % cells, Math.floor(i / cells));
    return i === 0 ? 0 : normal() * Math.max(wavenumber, ROLL_OFF) ** -(1 + HURST);
  });
  const heights = sumRows(sumRows(amplitudes, cells), cells);
  const deviation = Math.sqrt(heights.reduce((sum, height) => sum + height * height, 0) / heights.length);
  return { length, cells, gaps: heights.map((height) => meanGap * Math.exp((spread * height) / deviation)) };
}

/** Sums each row as a cosine series at the cells' centres, and transposes, so that twice does both directions. */
function sumRows(amplitudes: Float64Array, n: number): Float64Array {
  const sums = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    const cosines = Float64Array.from({ length: n }, (_, k) => Math.cos((Math.PI * k * (i + 0.5)) / n));
    for (let row = 0; row < n; row++) {
      for (let k = 0; k < n; k++) sums[i * n + row] += amplitudes[row * n + k] * cosines[k];
    }
  }
  return sums;
}

/** Lehmer's generator through Box and Muller's transform. */
function normalNumbers(seed: number): () => number {
  let state = seed;
  const uniform = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
