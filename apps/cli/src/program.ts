import { RheoductError } from "@rheoduct/core";
import { kindsOfUnit } from "@rheoduct/units";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addExport } from "./commands/export";
import { addFit } from "./commands/fit";
import { addFlow } from "./commands/flow";
import { addModels } from "./commands/models";
import { addPaper } from "./commands/paper";
import { addProfile } from "./commands/profile";
import { addRead } from "./commands/read";
import { addSchema } from "./commands/schema";
import { addSweep } from "./commands/sweep";
import { exists } from "./files";
import { printable, type Terminal } from "./terminal";

const COMMANDS = [addFlow, addProfile, addSweep, addRead, addFit, addExport, addModels, addPaper, addSchema];
const BAD_INPUT = 2;

/** Runs a command line, and gives its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command("rheoduct")
    .description("Flow of any generalized Newtonian fluid through slits, pipes and ducts.")
    .version(version)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .exitOverride();
  for (const add of COMMANDS) add(program, terminal);

  try {
    await program.parseAsync(joinUnits(args), { from: "user" });
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    const expected = error instanceof RheoductError;
    const message = error instanceof Error ? error.message : String(error);
    const lines = message.split("\n").map(printable);
    terminal.err(`error: ${expected ? "" : "a fault in Rheoduct: "}${lines.join("\n")}\n`);
    return expected ? BAD_INPUT : 1;
  }
}

/** Puts `--flow-rate 5 mL/min` back together, as if it had been quoted. */
function joinUnits(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const [i, arg] of args.entries()) {
    const followsNumber = args[i - 2]?.startsWith("--") && /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(args[i - 1]);
    if (followsNumber && kindsOfUnit(arg).length > 0 && !arg.startsWith("-") && !exists(arg)) {
      joined.push(`${joined.pop()} ${arg}`);
    } else joined.push(arg);
  }
  return joined;
}
