import { type FlowCurves, readFlowCurves, readLimits } from "@rheoduct/readers";

export interface Source {
  readonly name: string;
  readonly content: Blob | string;
  /** What the columns are, where the file does not say. */
  readonly columns?: string;
}

export async function* read({ content, columns }: Source): AsyncGenerator<FlowCurves> {
  const input = typeof content === "string" ? content : await bytesOf(content);
  yield await readFlowCurves(input, { columns });
}

/** One byte past the limit is enough for the reader to refuse a file, however large. */
async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, readLimits.bytes + 1).arrayBuffer());
}
