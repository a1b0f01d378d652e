import { type Drive, shapes } from "@rheoduct/cases";
import { models, presets } from "@rheoduct/viscosity";
import type { Command } from "commander";
import { splitWords } from "./display";

/** The flags that were given, under their camel-case names. */
export type Flags = Readonly<Record<string, string | undefined>> & { readonly json?: boolean };

const unique = (names: string[]): string[] => [...new Set(names)];

export const DRIVES: Readonly<Record<Drive, string>> = {
  pressureGradient: "dp/dx; negative drives positive flow: -75, -0.02psi/ft",
  pressureDrop: "inlet less outlet, with --length: 2bar",
  flowRate: "5mL/min, 300gpm; for a slit, per unit width: 4mm2/s",
  meanVelocity: "0.3m/s",
};

export const PARAMETERS = unique(Object.keys(models).flatMap(parametersOf));
export const DIMENSIONS = unique(Object.keys(shapes).flatMap(dimensionsOf));
export const SETTINGS = ["length", "density", "tolerance"];

function parametersOf(model: string): string[] {
  return model === "tabulated" ? [] : models[model as keyof typeof models].parameters.map(({ name }) => name);
}

export function dimensionsOf(shape: string): string[] {
  return shapes[shape].dimensions.flatMap(({ name, diameter }) => (diameter ? [name, diameter] : [name]));
}

export function flagOf(name: string): string {
  return `--${splitWords(name, "-")}`;
}

/** `flow-rate` or `--flow-rate` as `flowRate`. */
export function fieldOf(flag: string): string {
  return flag.replace(/^--/, "").replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function pick(flags: Flags, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    names.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]])),
  );
}

/** A case file, and flags that stand in for it or amend it. */
export function addCaseFlags(command: Command): Command {
  command
    .argument("[case]", "a JSON case file, or - for stdin; flags amend it")
    .optionsGroup("Fluid:")
    .option("--fluid <name|file>", `a JSON or rheometer file, or one of ${Object.keys(presets).join(", ")}`)
    .option(
      "--model <name>",
      `${Object.keys(models).join(", ")}; for a rheometer file, the model to fit, or auto`,
    );
  addFileFlags(command);
  for (const name of PARAMETERS) {
    const users = Object.keys(models).filter((model) => parametersOf(model).includes(name));
    command.option(`${flagOf(name)} <value>`, `of ${users.join(", ")}`);
  }
  return addConduitFlags(command).option(
    "--tolerance <value>",
    "relative error in flow rate, from 1e-9 to 1e-2",
  );
}

export function addFileFlags(command: Command): Command {
  return command
    .option("--curve <name|number>", "which of a file's curves to use")
    .option("--columns <list>", "for a file without column names: rate,stress or rate,viscosity");
}

export function addConduitFlags(command: Command): Command {
  command.optionsGroup("Conduit:").option("--shape <name>", Object.keys(shapes).join(", "));
  for (const name of DIMENSIONS) {
    const users = Object.keys(shapes).filter((shape) => dimensionsOf(shape).includes(name));
    command.option(`${flagOf(name)} <length>`, `of ${users.join(", ")}`);
  }
  return command;
}

export function addDriveFlags(command: Command): Command {
  command
    .option("--length <length>", "along the flow, for a pressure drop")
    .option("--density <value>", "for the Reynolds number and friction factor: 1060, 10ppg")
    .optionsGroup("Drive (one of):");
  for (const [name, help] of Object.entries(DRIVES)) command.option(`${flagOf(name)} <value>`, help);
  return command;
}

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--json", "write JSON, always in SI")
    .option("--units <list>", "si (default), lab or oilfield, and any units of your own: lab,bar,mL/h");
}
