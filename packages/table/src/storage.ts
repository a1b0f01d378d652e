import {
  InputError,
  RheoductError,
  requireBetween,
  requireCount,
  requireFinite,
  requireKeys,
  requirePositive,
} from "@rheoduct/core";
import { contentsOf, type TableContents } from "./contents";
import { CELL_LENGTH, endOf, innerCells, type Spline, splineOf } from "./spline";
import { createTable } from "./table";
import type { FlowTable, TableFacts } from "./types";

/*
 * A saved table, little-endian throughout:
 *
 *     8 bytes   "RHEODUCT"
 *     uint32    the format's version
 *     uint32    the CRC-32 of all that follows
 *     uint32    the length of the heading, in bytes
 *     UTF-8     the heading, as JSON
 *     float64   the inner cells of the forward spline, then those of the inverse
 */
const MAGIC = "RHEODUCT";
const VERSION = 1;
const VERSION_AT = 8;
const CHECKSUM_AT = 12;
const LENGTH_AT = 16;
const HEADING_AT = 20;

interface Heading {
  readonly facts: TableFacts;
  readonly tailExponent: number;
  /** Forward, then inverse. */
  readonly splines: readonly { readonly cells: number; readonly end: number }[];
}

/** The table as one buffer, to write to disk or transfer to a worker. */
export function saveTable(table: FlowTable): Uint8Array<ArrayBuffer> {
  const { facts, tailExponent, forward, inverse } = contentsOf(table);
  const cells = [innerCells(forward), innerCells(inverse)];
  const splines = [forward, inverse].map((spline, k) => ({ cells: cells[k].length, end: endOf(spline) }));
  const heading = new TextEncoder().encode(
    JSON.stringify({ facts, tailExponent, splines } satisfies Heading),
  );
  const numbers = cells.flat().flatMap((cell) => [...cell]);

  const cellsAt = HEADING_AT + heading.length;
  const bytes = new Uint8Array(cellsAt + 8 * numbers.length);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(MAGIC));
  view.setUint32(VERSION_AT, VERSION, true);
  view.setUint32(LENGTH_AT, heading.length, true);
  bytes.set(heading, HEADING_AT);
  numbers.forEach((number, i) => {
    view.setFloat64(cellsAt + 8 * i, number, true);
  });
  view.setUint32(CHECKSUM_AT, crc32(bytes.subarray(LENGTH_AT)), true);
  return bytes;
}

/** A saved table, which answers without its fluid. A query off its range raises an `OutOfRangeError`. */
export function loadTable(saved: Uint8Array | ArrayBufferLike): FlowTable {
  const bytes = requireBytes(saved);
  const view = new DataView(bytes.buffer);
  if (bytes.length < HEADING_AT || new TextDecoder().decode(bytes.subarray(0, VERSION_AT)) !== MAGIC) {
    throw new InputError("bytes", "is not a saved table");
  }
  const version = view.getUint32(VERSION_AT, true);
  if (version !== VERSION) {
    throw new InputError("bytes", `has format version ${version}, and this release reads version ${VERSION}`);
  }
  try {
    if (view.getUint32(CHECKSUM_AT, true) !== crc32(bytes.subarray(LENGTH_AT))) {
      throw new InputError("checksum", "does not match");
    }
    return createTable(readContents(bytes, view));
  } catch (error) {
    if (!(error instanceof RheoductError || error instanceof SyntaxError)) throw error;
    throw new InputError("bytes", `is a damaged table (${error.message})`);
  }
}

/** A copy, which no other thread can change between the check and the reading. */
function requireBytes(saved: Uint8Array | ArrayBufferLike): Uint8Array {
  if (ArrayBuffer.isView(saved) || /ArrayBuffer$/.test(saved?.[Symbol.toStringTag])) {
    // A buffer that was transferred away has no length, and cannot be viewed.
    if (saved.byteLength === 0) return new Uint8Array();
    const { buffer, byteOffset } = ArrayBuffer.isView(saved) ? saved : { buffer: saved, byteOffset: 0 };
    return new Uint8Array(buffer, byteOffset, saved.byteLength).slice();
  }
  throw new InputError("bytes", "must be a Uint8Array or an ArrayBuffer");
}

/** A good checksum does not show that `saveTable` wrote the bytes, so all that a query relies on is checked. */
function readContents(bytes: Uint8Array, view: DataView): TableContents {
  let at = HEADING_AT + view.getUint32(LENGTH_AT, true);
  const heading: Heading = JSON.parse(new TextDecoder().decode(bytes.subarray(HEADING_AT, at)));
  requireKeys("heading", heading, ["facts", "tailExponent", "splines"]);

  function readSpline(k: number): Spline {
    const listed = requireKeys("spline", heading.splines?.[k], ["cells", "end"]);
    const count = requireCount("cells", listed.cells, 1, (bytes.length - at) / (8 * CELL_LENGTH));
    const end = requirePositive("end", listed.end);
    const cells = Array.from({ length: count }, (_, i) =>
      Array.from({ length: CELL_LENGTH }, (_, j) => view.getFloat64(at + 8 * (i * CELL_LENGTH + j), true)),
    );
    at += 8 * CELL_LENGTH * count;
    cells.forEach((cell, i) => {
      const [start, perWidth, value] = cell;
      const joins = perWidth > 0 && perWidth === 1 / ((cells[i + 1]?.[0] ?? end) - start);
      if (!(cell.every(Number.isFinite) && start > 1e-300 && end < 1e300 && value > 0 && joins)) {
        throw new InputError(`cell ${i}`, "is malformed");
      }
    });
    return splineOf(cells, end);
  }

  const [forward, inverse] = [0, 1].map(readSpline);
  if (at !== bytes.length) throw new InputError("cells", "do not fill it");
  const tailExponent = requirePositive("tailExponent", heading.tailExponent);
  const facts = requireFacts(heading.facts);
  const [min, max] = facts.range.map((drive) => drive - facts.yieldBand[0]);
  if (max > endOf(forward) || (facts.range[0] > 0 && min < forward.cells[CELL_LENGTH])) {
    throw new InputError("cells", "do not cover its range");
  }
  return { facts, tailExponent, forward, inverse };
}

function requireFacts(facts: TableFacts): TableFacts {
  const known = "fluid shape dimensions sizeName sizeExponent range tolerance errorEstimate yieldBand";
  requireKeys("facts", facts, known.split(" "));
  const { fluid, shape, dimensions, sizeName } = facts;
  if (![fluid?.model, shape, sizeName].every((text) => typeof text === "string")) {
    throw new InputError("facts", "must name the fluid, the shape and its size");
  }
  const isPlain = (value: unknown): boolean => typeof value === "number" || typeof value === "string";
  if (!Object.values(fluid).flat().every(isPlain))
    throw new InputError("fluid", "must hold numbers and text");
  for (const length of [dimensions?.[sizeName], ...Object.values(dimensions ?? {})]) {
    requireFinite("dimensions", length);
  }
  requireCount("sizeExponent", facts.sizeExponent, 2, 3);
  requirePositive("tolerance", facts.tolerance);
  requireBetween("errorEstimate", facts.errorEstimate, 0, Infinity);
  for (const field of ["range", "yieldBand"] as const) {
    const [low, high] = Array.isArray(facts[field]) ? facts[field] : [];
    requireBetween(field, high, requireBetween(field, low, 0, Infinity), Infinity);
  }
  return facts;
}

/** The checksum of zip and PNG. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}
