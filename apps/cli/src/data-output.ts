import { InputError } from "@rheoduct/core";
import type { Command } from "commander";
import { writeOutputs } from "./files";
import { addOutputFlags, type Flags } from "./flags";
import type { Remarks } from "./fluid-source";
import { jsonText, report, type Terminal } from "./terminal";

/** Rows of results, in each form that may be asked for. */
export interface Data {
  readonly json: Remarks & { readonly points: unknown[] };
  csv(): string;
  figure(): string;
}

export function addDataFlags(command: Command): Command {
  return addOutputFlags(command)
    .option("--out <file>", "write the CSV there instead; a name that ends in .json gets JSON")
    .option("--plot <file.svg>", "draw a figure as well");
}

export function writeData(terminal: Terminal, flags: Flags, caseFile: string | undefined, data: Data): void {
  const text = flags.json || /\.json$/i.test(flags.out ?? "") ? jsonText(data.json) : data.csv();
  writeOutputs(
    [
      [flags.out, () => text],
      [plotPath(flags), data.figure],
    ],
    [caseFile, flags.fluid],
  );
  if (flags.out === undefined) terminal.out(text);
  report(terminal, "note", data.json.notes);
  report(terminal, "warning", data.json.warnings);
}

export function plotPath({ plot }: Flags): string | undefined {
  if (plot === undefined || !/\.(png|jpe?g|pdf|gif|tiff?|eps)$/i.test(plot)) return plot;
  throw new InputError("--plot", "draws SVG only, so the name should end in .svg");
}
