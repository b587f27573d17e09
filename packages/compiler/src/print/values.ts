import type { Argument } from "../find/arguments.ts";
import type { Pass } from "../find/passes.ts";
import type { Call, Value } from "../find/stages.ts";
import type { Module } from "./module.ts";

/** The names in one pass's function: a parameter for each argument, and a variable for each call that is bound. */
export class Scope {
  private readonly names = new Map<Argument | Call, string>();

  constructor(
    private readonly module: Module,
    readonly pass: Pass,
  ) {
    for (const call of pass.calls) {
      this.name(call, `${call.name}Steps`);
      for (const argument of call.args) {
        const isBlock = argument.block || pass.stages.some((stage) => stage.given === argument);
        this.name(argument, call.name + (isBlock ? "Block" : "Arg"));
      }
    }
  }

  nameOf(thing: Argument | Call): string {
    return this.names.get(thing) as string;
  }

  argumentsOf({ args }: Call): string {
    return args.map((argument) => this.nameOf(argument)).join(", ");
  }

  /** The function's parameters. */
  get parameters(): string {
    return ["values", ...this.pass.calls.map((call) => this.argumentsOf(call))].filter(Boolean).join(", ");
  }

  textOf(value: Value): string {
    switch (value.kind) {
      case "argument":
        return this.nameOf(value.argument);
      case "constant":
        return literalOf(value.value);
      case "export":
        return `${this.module.runtime}.${value.name}`;
      case "newHash":
        return `() => new ${this.module.library}.Hash()`;
      case "record":
        return `{ ${value.fields.map(([key, field]) => `${key}: ${this.textOf(field)}`).join(", ")} }`;
      case "bound":
        return `${this.nameOf(value.call)}[${value.step}].${value.part}`;
    }
  }

  private name(thing: Argument | Call, wanted: string): void {
    const taken = new Set(this.names.values());
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = wanted + count;
    this.names.set(thing, name);
  }
}

function literalOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
}
