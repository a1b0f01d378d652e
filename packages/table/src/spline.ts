/**
 * A piecewise quintic of x > 0 that is evaluated with no logarithm, power or search.
 *
 * A cell is 8 numbers, one cache line: its start, 1/width, and c₀…c₅ of a polynomial in t = (x − start)/width.
 * The first and last cells reach to 0 and to infinity, and give NaN. The exponent and leading mantissa bits of x
 * name a slot, and the directory gives the first cell in that slot. Cells end where slots do, except at a kink,
 * so that first cell is nearly always the right one.
 */
export interface Spline {
  readonly cells: Float64Array;
  /** Offsets into `cells`. */
  readonly directory: Int32Array;
  readonly firstSlot: number;
}

export const CELL_LENGTH = 8;
/** Of the 20 mantissa bits in a double's high word this leaves 6, so an octave has 64 slots. */
export const SLOT_SHIFT = 14;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function slotOf(x: number): number {
  bits.setFloat64(0, x, true);
  return bits.getInt32(4, true) >> SLOT_SHIFT;
}

/** The least x in a slot. */
export function slotStart(slot: number): number {
  bits.setFloat64(0, 0);
  bits.setInt32(4, slot << SLOT_SHIFT, true);
  return bits.getFloat64(0, true);
}

/** Where the polynomials end. */
export function endOf({ cells }: Spline): number {
  return cells[cells.length - CELL_LENGTH];
}

/** The cells between the two that give NaN. */
export function innerCells({ cells }: Spline): Float64Array[] {
  return Array.from({ length: cells.length / CELL_LENGTH - 2 }, (_, i) =>
    cells.subarray((i + 1) * CELL_LENGTH, (i + 2) * CELL_LENGTH),
  );
}

export function splineOf(inner: ArrayLike<number>[], end: number): Spline {
  const start = inner[0][0];
  const cells = new Float64Array((inner.length + 2) * CELL_LENGTH).fill(Number.NaN);
  [[0, 1 / start], ...inner, [end, 0]].forEach((cell, i) => {
    cells.set(cell, i * CELL_LENGTH);
  });
  // A slot to spare at each end takes everything beyond it.
  const firstSlot = slotOf(start) - 1;
  const directory = new Int32Array(slotOf(end) + 2 - firstSlot);
  for (let slot = 0, cell = 0; slot < directory.length; slot++) {
    while (cell + CELL_LENGTH < cells.length && cells[cell + CELL_LENGTH] <= slotStart(firstSlot + slot)) {
      cell += CELL_LENGTH;
    }
    directory[slot] = cell;
  }
  return { cells, directory, firstSlot };
}

/** The offset of the cell that holds x. */
export function locate({ cells, directory, firstSlot }: Spline, x: number): number {
  let cell = directory[Math.min((slotOf(x) - firstSlot) >>> 0, directory.length - 1)];
  while ((x - cells[cell]) * cells[cell + 1] > 1) cell += CELL_LENGTH;
  return cell;
}

// The kernel has the same sums in the same order, so that a batch and a single query agree to the bit.

export function valueIn(c: ArrayLike<number>, i: number, x: number): number {
  const t = (x - c[i]) * c[i + 1];
  const tt = t * t;
  return ((c[i + 7] * t + c[i + 6]) * tt + (c[i + 5] * t + c[i + 4])) * tt + (c[i + 3] * t + c[i + 2]);
}

export function slopeIn(c: ArrayLike<number>, i: number, x: number): number {
  const t = (x - c[i]) * c[i + 1];
  const tt = t * t;
  const high = (c[i + 7] * t + c[i + 6]) * tt;
  const upper = high + (c[i + 5] * t + c[i + 4]);
  return ((upper + high) * (t + t) + ((c[i + 7] * tt + c[i + 5]) * tt + c[i + 3])) * c[i + 1];
}
