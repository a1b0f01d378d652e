const HEADER_ENTRIES = 109;

/**
 * An xls file is a small file system of chained sectors ([MS-CFB]). The spreadsheet library follows a chain
 * that loops until memory runs out, so the allocation table is checked first: no sector may follow two others,
 * and no chain may close on itself.
 */
export function requireSoundChains(bytes: Uint8Array): void {
  const next = allocationTable(bytes);
  const hasPrevious = new Uint8Array(next.length);
  for (const sector of next) {
    if (sector >= 0 && hasPrevious[sector]++) throw new Error("chains of sectors merge");
  }
  let reached = 0;
  for (let head = 0; head < next.length; head++) {
    if (hasPrevious[head]) continue;
    for (let sector = head; sector >= 0 && sector < next.length; sector = next[sector]) reached++;
  }
  if (reached < next.length) throw new Error("a chain of sectors loops");
}

/** For each sector of the file, the one that follows it; negative at the end of a chain. */
function allocationTable(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = view.getUint16(30, true) === 12 ? 4096 : 512;
  const sectors = Math.ceil(bytes.length / size) - 1;
  const entries = (offset: number, count: number): number[] =>
    Array.from({ length: count }, (_, i) =>
      offset + 4 * i + 4 <= bytes.length ? view.getInt32(offset + 4 * i, true) : -1,
    );
  const entriesOf = (sector: number): number[] => entries((sector + 1) * size, size / 4);

  const places = entries(76, HEADER_ENTRIES);
  for (let sector = view.getInt32(68, true); sector >= 0 && view.getInt32(72, true) !== 0; ) {
    if (places.length > sectors + HEADER_ENTRIES) throw new Error("the allocation table loops");
    places.push(...entriesOf(sector));
    sector = places.pop() as number;
  }
  return places
    .filter((sector) => sector >= 0)
    .slice(0, Math.ceil((4 * sectors) / size))
    .flatMap(entriesOf)
    .slice(0, sectors);
}
