/*
 * n × n square cells, each cut into two triangles. Pressure lives on the nodes and is linear on a triangle.
 *
 *     north ─── far        Triangle 2c of cell c is the lower one, and 2c + 1 the upper.
 *       │ upper ╱ │        Columns 0 and n of the nodes are the inlet and the outlet, where pressure is given.
 *       │  ╱ lower│        An array of nodes has a row of zeros before and after, so loops need no edge cases.
 *     corner ─── east
 */

/** A symmetric 2 × 2 matrix for each triangle. */
export interface Tensors {
  readonly xx: Float64Array;
  readonly xy: Float64Array;
  readonly yy: Float64Array;
}

export function nodeArray(n: number): Float64Array {
  return new Float64Array((n + 1) * (n + 3));
}

export function nodeAt(n: number, i: number, j: number): number {
  return (j + 1) * (n + 1) + i;
}

export function triangleArray(n: number): Float64Array {
  return new Float64Array(2 * n * n);
}

export function tensorArrays(n: number): Tensors {
  return { xx: triangleArray(n), xy: triangleArray(n), yy: triangleArray(n) };
}

/** Zeroes the inlet and the outlet, which have no equations. */
export function clearEnds(n: number, nodes: Float64Array): void {
  for (let j = 0; j <= n; j++) {
    nodes[nodeAt(n, 0, j)] = 0;
    nodes[nodeAt(n, n, j)] = 0;
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}
