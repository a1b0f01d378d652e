// AssemblyScript: the queries of src/queries.ts, two at a time. `build.mjs` compiles it.
//
// A query that no cell answers, bad input included, gives NaN. Each function returns whether any did, and leaves
// those to JavaScript. Addresses and `length` are in bytes, and `length` is a multiple of 16.

/** A spline's header, as src/kernel.ts writes it. Every field is repeated across a vector. */
const ONSET = 0;
const SIZE_EXPONENT = 16;
const FIRST_SLOT = 32;
const LAST_SLOT = 48;
/** Then comes the directory, which here holds the addresses of cells. */
const DIRECTORY = 64;

const CELL_BYTES = 64;
const SLOT_SHIFT = 15;

const FLOW = 0;
const INVERSE = 1;
const DERIVATIVES = 2;

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** The first lanes of two vectors. */
function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

function advance(cell: usize, x: f64): usize {
  while ((x - load<f64>(cell)) * load<f64>(cell, 8) > 1) cell += CELL_BYTES;
  return cell;
}

/** Inlined with a constant `mode`, so each export keeps only its own branches. */
function run(
  mode: i32,
  spline: usize,
  length: usize,
  sizes: usize,
  values: usize,
  out: usize,
  byGradient: usize,
  bySize: usize,
): bool {
  const onset = v128.load(spline, ONSET);
  const exponent = v128.load(spline, SIZE_EXPONENT);
  const firstSlot = v128.load(spline, FIRST_SLOT);
  const lastSlot = v128.load(spline, LAST_SLOT);
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  const signBit = f64x2.splat(-0);
  const cubic = f64x2.extract_lane(exponent, 0) === 3;
  let missed = zero;

  for (let i: usize = 0; i < length; i += 16) {
    const size = v128.load(sizes + i);
    const value = v128.load(values + i);
    const length1 = mode === INVERSE ? f64x2.div(one, size) : size;
    const last = cubic ? length1 : one;
    const volume = mul(mul(length1, length1), last);
    const drive = mul(v128.andnot(value, signBit), mode === INVERSE ? volume : size);
    const x = mode === INVERSE ? drive : f64x2.sub(drive, onset);

    const slots = i32x4.sub(
      i32x4.min_s(i32x4.max_s(i32x4.shr_s(x, SLOT_SHIFT), firstSlot), lastSlot),
      firstSlot,
    );
    let a = load<usize>(spline + 4 * i32x4.extract_lane(slots, 1), DIRECTORY);
    let b = load<usize>(spline + 4 * i32x4.extract_lane(slots, 3), DIRECTORY);
    let t = mul(
      f64x2.sub(x, firsts(v128.load(a, 0), v128.load(b, 0))),
      seconds(v128.load(a, 0), v128.load(b, 0)),
    );
    if (v128.any_true(f64x2.gt(t, one))) {
      a = inline.always(advance(a, f64x2.extract_lane(x, 0)));
      b = inline.always(advance(b, f64x2.extract_lane(x, 1)));
      t = mul(
        f64x2.sub(x, firsts(v128.load(a, 0), v128.load(b, 0))),
        seconds(v128.load(a, 0), v128.load(b, 0)),
      );
    }

    const c0 = firsts(v128.load(a, 16), v128.load(b, 16));
    const c1 = seconds(v128.load(a, 16), v128.load(b, 16));
    const c2 = firsts(v128.load(a, 32), v128.load(b, 32));
    const c3 = seconds(v128.load(a, 32), v128.load(b, 32));
    const c4 = firsts(v128.load(a, 48), v128.load(b, 48));
    const c5 = seconds(v128.load(a, 48), v128.load(b, 48));
    const tt = mul(t, t);
    const high = add(add(c3, mul(t, c4)), mul(tt, c5));
    const y = add(c0, add(mul(t, add(c1, mul(t, c2))), mul(mul(tt, t), high)));

    const sign = v128.andnot(signBit, value);
    const still =
      mode === INVERSE ? f64x2.eq(value, zero) : mode === FLOW ? f64x2.le(x, zero) : f64x2.lt(x, zero);
    const badSize = v128.not(v128.and(f64x2.ge(size, f64x2.splat(1e-30)), f64x2.le(size, f64x2.splat(1e30))));
    const magnitude = mode === INVERSE ? mul(add(y, onset), length1) : mul(y, volume);
    const result = v128.or(v128.andnot(v128.xor(magnitude, sign), still), badSize);
    v128.store(out + i, result);
    missed = v128.or(missed, f64x2.ne(result, result));

    if (mode === DERIVATIVES) {
      const upper = add(
        add(mul(f64x2.splat(3), c3), mul(mul(f64x2.splat(4), t), c4)),
        mul(mul(f64x2.splat(5), tt), c5),
      );
      const slope = mul(
        seconds(v128.load(a, 0), v128.load(b, 0)),
        add(add(c1, mul(add(t, t), c2)), mul(tt, upper)),
      );
      const area = mul(size, last);
      v128.store(
        byGradient + i,
        v128.andnot(v128.xor(mul(slope, mul(mul(area, size), size)), signBit), still),
      );
      v128.store(
        bySize + i,
        v128.andnot(v128.xor(mul(area, add(mul(exponent, y), mul(drive, slope))), sign), still),
      );
    }
  }
  return v128.any_true(missed);
}

export function flow(spline: usize, length: usize, sizes: usize, gradients: usize, out: usize): bool {
  return inline.always(run(FLOW, spline, length, sizes, gradients, out, 0, 0));
}

export function inverse(spline: usize, length: usize, sizes: usize, flowRates: usize, out: usize): bool {
  return inline.always(run(INVERSE, spline, length, sizes, flowRates, out, 0, 0));
}

export function derivatives(
  spline: usize,
  length: usize,
  sizes: usize,
  gradients: usize,
  out: usize,
  byGradient: usize,
  bySize: usize,
): bool {
  return inline.always(run(DERIVATIVES, spline, length, sizes, gradients, out, byGradient, bySize));
}
