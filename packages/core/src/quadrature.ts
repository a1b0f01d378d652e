/** Nodes, ascending in (0, 1), and weights that sum to 1. */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

export interface Integral {
  readonly value: number;
  /** Absolute. It exceeds what was asked for if the budget ran out. */
  readonly error: number;
}

/** The Gauss–Legendre rule on [0, 1], exact to degree 2·points − 1. */
export function gaussLegendre(points: number): QuadratureRule {
  const nodes = new Float64Array(points);
  const weights = new Float64Array(points);
  for (let i = 0; i < points; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (points + 0.5));
    let slope = 1;
    // Newton on Pₙ(x) = 0. The guess has two digits, so six steps are ample.
    for (let step = 0; step < 6; step++) {
      let previous = 1;
      let current = x;
      for (let k = 2; k <= points; k++) {
        const next = ((2 * k - 1) * x * current - (k - 1) * previous) / k;
        previous = current;
        current = next;
      }
      slope = (points * (x * current - previous)) / (x * x - 1);
      x -= current / slope;
    }
    nodes[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly left: number;
  readonly right: number;
  readonly error: number;
}

const RULE = /* @__PURE__ */ gaussLegendre(8);
const MAX_PANELS = 400;

/**
 * ∫ f from `from` to `to`, to a relative `tolerance`, by halving the worst panel until the Gauss sums over
 * panels and over their halves agree. The ends are never evaluated.
 */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance: number): Integral {
  const gauss = (a: number, b: number): number => {
    let sum = 0;
    for (let i = 0; i < RULE.nodes.length; i++) sum += RULE.weights[i] * f(a + (b - a) * RULE.nodes[i]);
    return sum * (b - a);
  };
  const panel = (a: number, b: number, whole: number): Panel => {
    const left = gauss(a, (a + b) / 2);
    const right = gauss((a + b) / 2, b);
    return { from: a, to: b, left, right, error: Math.abs(left + right - whole) };
  };

  const panels = [panel(from, to, gauss(from, to))];
  for (;;) {
    let value = 0;
    let error = 0;
    let worst = 0;
    panels.forEach((each, i) => {
      value += each.left + each.right;
      error += each.error;
      if (each.error > panels[worst].error) worst = i;
    });
    if (!(error > tolerance * Math.abs(value)) || panels.length >= MAX_PANELS) return { value, error };
    const { from: a, to: b, left, right } = panels[worst];
    panels[worst] = panel(a, (a + b) / 2, left);
    panels.push(panel((a + b) / 2, b, right));
  }
}
