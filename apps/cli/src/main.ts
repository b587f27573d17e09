import { version } from "../package.json";
import { HELP } from "./arguments/help.ts";
import { type Command, parseCommand } from "./arguments/parse.ts";
import { UsageError } from "./errors/errors.ts";
import { evaluate } from "./expression/evaluate.ts";
import { Inputs } from "./input/inputs.ts";
import { print } from "./output/print.ts";
import { Terminal } from "./terminal/terminal.ts";

/** Runs the command line, and turns whatever goes wrong into a message and an exit status. */
export async function main(args: string[]): Promise<void> {
  const terminal = new Terminal();
  let inputs: Inputs | undefined;

  async function fail(error: unknown): Promise<never> {
    // If reporting fails too, Node must end the process rather than call this again.
    process.off("uncaughtException", fail).off("unhandledRejection", fail).off("beforeExit", stalled);
    const place = inputs?.placeOf(error);
    const isEmptyCell = inputs?.blamesEmptyCell(error) ?? false;
    const { describeError } = await import("./errors/describe.ts");
    terminal.note(describeError(error, { place, isEmptyCell, debug: args.includes("--debug") }));
    process.exit(error instanceof UsageError ? 2 : 1);
  }

  async function run(command: Command): Promise<void> {
    if (command.kind === "help") return terminal.line(HELP);
    if (command.kind === "version") return terminal.line(version);
    if (command.kind === "demo") return (await import("./demo/command.ts")).runDemo(command, terminal);
    if (command.kind === "describe")
      return (await import("./describe/command.ts")).runDescribe(command.files, command.input, terminal);
    inputs = new Inputs(command.files, command.input, terminal);
    terminal.captureConsole();
    if (command.kind === "trace") return (await import("./trace/command.ts")).runTrace(command, inputs, terminal);
    const result = await evaluate(command.expression, inputs);
    if (!inputs.isSpent(result)) await print(result, command.output, terminal);
  }

  const stalled = (): Promise<never> => fail(new Error("the result is a promise that never settles"));
  process.on("uncaughtException", fail).on("unhandledRejection", fail).on("beforeExit", stalled);
  process.on("exit", () => terminal.flush());
  try {
    await run(await parseCommand(args));
    terminal.flush();
  } catch (error) {
    await fail(error);
  }
  process.off("beforeExit", stalled);
}
