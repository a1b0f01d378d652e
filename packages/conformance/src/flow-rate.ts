import { agree, allowance, at, type Problems, type Trial } from "./trial";

export function* oddness({ conduit, gradients }: Trial): Problems {
  yield* agree(`the flow rate ${at(0)}`, conduit.flowRate(0), 0, 0);
  for (const gradient of gradients) {
    const forward = conduit.flowRate(-gradient);
    if (!(forward > 0)) yield `the flow rate ${at(-gradient)} is not positive`;
    yield* agree(`the flow rate ${at(gradient)}`, conduit.flowRate(gradient), -forward, allowance(conduit));
  }
}

/** There is no flow up to the yield gradient, and from there it rises. */
export function* monotonicity({ conduit, gradients }: Trial): Problems {
  const { yieldGradient, law, section } = conduit;
  if (law.yieldStress > 0) {
    // The whole section cannot slide before its mean wall stress is τy, and must once it is.
    const latest = (law.yieldStress * section.perimeter) / section.area;
    if (!(yieldGradient > 0 && yieldGradient <= latest * (1 + 1e-6))) {
      yield "the yield gradient is not between 0 and yield stress × perimeter/area";
    }
  }
  for (const share of [0.5, 0.999]) {
    yield* agree(
      `the flow rate ${at(-share * yieldGradient)}`,
      conduit.flowRate(-share * yieldGradient),
      0,
      0,
    );
  }
  let previous = 0;
  for (const gradient of gradients.flatMap((each) => [each, 1.05 * each, 1.5 * each])) {
    const flowRate = conduit.flowRate(-gradient);
    if (!(flowRate > previous)) yield `the flow rate ${at(-gradient)} is no more than at a lesser gradient`;
    previous = flowRate;
  }
}

/** Q = Lᵖ F(G·L). */
export function* scaling({ conduit, gradients, resized }: Trial): Problems {
  for (const scale of [0.03, 7]) {
    const other = resized(scale);
    yield* agree(`the size at scale ${scale}`, other.size, scale * conduit.size, 1e-12);
    const expected = scale ** conduit.sizeExponent * conduit.flowRate(-gradients[1]);
    yield* agree(
      `the flow rate at scale ${scale}`,
      other.flowRate(-gradients[1] / scale),
      expected,
      allowance(conduit),
    );
  }
}

export function* inverse({ conduit, gradients }: Trial): Problems {
  yield* agree("the gradient for no flow", conduit.pressureGradient(0), 0, 0);
  for (const gradient of [-gradients[0], gradients[1], -gradients[2]]) {
    const found = conduit.pressureGradient(conduit.flowRate(gradient));
    yield* agree(`the gradient for the flow rate ${at(gradient)}`, found, gradient, allowance(conduit));
  }
}

/** Against central differences, with a step that balances their truncation against the conduit's tolerance. */
export function* derivatives({ conduit, gradients, resized }: Trial): Problems {
  const step = Math.cbrt(allowance(conduit)) / 3;
  const allowed = 10 * step ** 2;
  const [smaller, larger] = [resized(1 - step / 2), resized(1 + step / 2)];
  for (const gradient of gradients.slice(1)) {
    const { byGradient, bySize } = conduit.derivatives(-gradient);
    const rise = conduit.flowRate(-gradient * (1 + step / 2)) - conduit.flowRate(-gradient * (1 - step / 2));
    yield* agree(`byGradient ${at(-gradient)}`, byGradient, -rise / (step * gradient), allowed);
    const growth = larger.flowRate(-gradient) - smaller.flowRate(-gradient);
    yield* agree(`bySize ${at(-gradient)}`, bySize, growth / (step * conduit.size), allowed);
  }
}
