import { clearEnds, dot, nodeArray, nodeAt, type Tensors, tensorArrays } from "./mesh";

/** The matrix A of −∇·K∇ on one mesh, as the weights of the edges that leave each node, with work space. */
interface Level {
  readonly n: number;
  readonly tensors: Tensors;
  readonly east: Float64Array;
  readonly north: Float64Array;
  readonly far: Float64Array;
  readonly diagonal: Float64Array;
  readonly right: Float64Array;
  readonly solution: Float64Array;
  readonly product: Float64Array;
}

/** Solves A·x = `right` until the residual has fallen by `reduction`. Its array is reused by the next call. */
export type LinearSolver = (
  right: Float64Array,
  reduction: number,
) => { solution: Float64Array; iterations: number };

const MAX_ITERATIONS = 200;

/** Conjugate gradients, preconditioned by a multigrid V-cycle. Each call reads `tensors` afresh. */
export function linearSolver(n: number, tensors: Tensors): LinearSolver {
  const levels = [createLevel(n, tensors)];
  for (let size = n / 2; size >= 2; size /= 2) levels.push(createLevel(size, tensorArrays(size)));
  const [solution, direction] = [nodeArray(n), nodeArray(n)];
  // The cycle maps the finest level's right side to its solution.
  const { right: residual, solution: smoothed, product } = levels[0];

  return (right, reduction) => {
    levels.forEach((level, depth) => {
      if (depth > 0) coarsen(levels[depth - 1], level);
      assemble(level);
    });
    solution.fill(0);
    residual.set(right);
    const target = reduction ** 2 * dot(right, right);
    let previous = Infinity;
    let iterations = 0;
    for (; iterations < MAX_ITERATIONS && dot(residual, residual) > target; iterations++) {
      cycle(levels, 0);
      const energy = dot(residual, smoothed);
      const turn = energy / previous;
      for (let k = 0; k < direction.length; k++) direction[k] = smoothed[k] + turn * direction[k];
      multiply(levels[0], direction);
      const step = energy / dot(direction, product);
      for (let k = 0; k < direction.length; k++) {
        solution[k] += step * direction[k];
        residual[k] -= step * product[k];
      }
      previous = energy;
    }
    return { solution, iterations };
  };
}

function createLevel(n: number, tensors: Tensors): Level {
  const [east, north, far, diagonal, right, solution, product] = Array.from({ length: 7 }, () =>
    nodeArray(n),
  );
  return { n, tensors, east, north, far, diagonal, right, solution, product };
}

/** A coarse triangle is four fine ones, and the mean of their tensors gives exactly Galerkin's coarse matrix. */
function coarsen(fine: Level, { n, tensors }: Level): void {
  const row = 2 * fine.n;
  for (const part of ["xx", "xy", "yy"] as const) {
    const [from, to] = [fine.tensors[part], tensors[part]];
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const t = 2 * j * row + 4 * i;
        to[2 * (j * n + i)] = (from[t] + from[t + 2] + from[t + 3] + from[t + row + 2]) / 4;
        to[2 * (j * n + i) + 1] = (from[t + 1] + from[t + row] + from[t + row + 1] + from[t + row + 3]) / 4;
      }
    }
  }
}

/** With differences a and b along a triangle's legs, ∇pᵀK∇p·h² = (Kxx − Kxy)a² + (Kyy − Kxy)b² + Kxy(a + b)². */
function assemble({ n, tensors: { xx, xy, yy }, east, north, far, diagonal }: Level): void {
  const up = n + 1;
  east.fill(0);
  north.fill(0);
  for (let j = 0, t = 0; j < n; j++) {
    for (let k = nodeAt(n, 0, j); k < nodeAt(n, n, j); k++, t += 2) {
      east[k] += (xx[t] - xy[t]) / 2;
      north[k + 1] += (yy[t] - xy[t]) / 2;
      east[k + up] += (xx[t + 1] - xy[t + 1]) / 2;
      north[k] += (yy[t + 1] - xy[t + 1]) / 2;
      far[k] = (xy[t] + xy[t + 1]) / 2;
    }
  }
  for (let k = up + 1; k < diagonal.length; k++) {
    diagonal[k] = east[k] + east[k - 1] + north[k] + north[k - up] + far[k] + far[k - up - 1];
  }
}

/** Σ weight × value over the six neighbours of node k. */
function neighbours({ n, east, north, far }: Level, x: Float64Array, k: number): number {
  const up = n + 1;
  return (
    north[k] * x[k + up] +
    north[k - up] * x[k - up] +
    far[k] * x[k + up + 1] +
    far[k - up - 1] * x[k - up - 1] +
    (east[k] * x[k + 1] + east[k - 1] * x[k - 1])
  );
}

/** product = A·x. */
function multiply(level: Level, x: Float64Array): void {
  const { n, diagonal, product } = level;
  for (let j = 0; j <= n; j++) {
    const inlet = nodeAt(n, 0, j);
    for (let k = inlet + 1; k < inlet + n; k++) product[k] = diagonal[k] * x[k] - neighbours(level, x, k);
  }
}

/** One Gauss–Seidel sweep, forward (1) or backward (−1). */
function relax(level: Level, way: 1 | -1): void {
  const { n, diagonal, right, solution } = level;
  for (let row = 0; row <= n; row++) {
    let k = way > 0 ? nodeAt(n, 1, row) : nodeAt(n, n - 1, n - row);
    for (let i = 1; i < n; i++, k += way)
      solution[k] = (right[k] + neighbours(level, solution, k)) * (1 / diagonal[k]);
  }
}

/** Forward on the way down and backward on the way up, so that it is symmetric, as conjugate gradients need. */
function cycle(levels: readonly Level[], depth: number): void {
  const [level, coarse] = [levels[depth], levels[depth + 1]];
  level.solution.fill(0);
  relax(level, 1);
  if (coarse) {
    multiply(level, level.solution);
    restrict(level, coarse);
    cycle(levels, depth + 1);
    interpolate(coarse, level);
  }
  relax(level, -1);
}

/** A fine node lies midway between two coarse nodes, which may be the same. Each takes half its residual. */
function restrict({ n, right, product }: Level, coarse: Level): void {
  coarse.right.fill(0);
  for (let j = 0; j <= n; j++) {
    const [row, below, above] = [
      nodeAt(n, 0, j),
      nodeAt(coarse.n, 0, j >> 1),
      nodeAt(coarse.n, 0, (j + 1) >> 1),
    ];
    for (let i = 1; i < n; i++) {
      const half = (right[row + i] - product[row + i]) / 2;
      coarse.right[below + (i >> 1)] += half;
      coarse.right[above + ((i + 1) >> 1)] += half;
    }
  }
  clearEnds(coarse.n, coarse.right);
}

/** The transpose of `restrict`. */
function interpolate(coarse: Level, { n, solution }: Level): void {
  for (let j = 0; j <= n; j++) {
    const [row, below, above] = [
      nodeAt(n, 0, j),
      nodeAt(coarse.n, 0, j >> 1),
      nodeAt(coarse.n, 0, (j + 1) >> 1),
    ];
    for (let i = 1; i < n; i++) {
      solution[row + i] += (coarse.solution[below + (i >> 1)] + coarse.solution[above + ((i + 1) >> 1)]) / 2;
    }
  }
}
