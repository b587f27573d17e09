import { collectArray } from "@blockwise/enumerator/compiled";
import { braced, type Hook, lines, type Operator, runText, type Step } from "@blockwise/enumerator/internal";
import type { Stage } from "../find/stages.ts";
import { inlined } from "./hooks.ts";
import type { Module } from "./module.ts";
import type { Scope } from "./values.ts";

const COLLECTING: Stage = {
  op: collectArray,
  name: "collectArray",
  block: undefined,
  arg: { kind: "constant", value: undefined },
  given: undefined,
};

export interface LoopOptions {
  readonly layout: number;
  /** The last block may reply with a Leaving, which ends the loop and is its result. */
  readonly stops: boolean;
  /** The last stage's `outcome`, given what the source returned. */
  outcome(returned: string): string;
}

/** The statements that run a pass and return its result, from the printer that serves the library at run time. */
export function loopText({ runtime }: Module, scope: Scope, { layout, stops, outcome }: LoopOptions): string {
  const stages = scope.pass.collects ? [...scope.pass.stages, COLLECTING] : scope.pass.stages;
  const end = stages.length - 1;
  const stageAt = (n: number): Stage => stages[n] as Stage;
  const declarations = new Set<string>(stops ? ["let left;"] : []);

  /** A value under a name, since an inlined hook may use it twice. */
  const named = (text: string, name: string): string => {
    if (/^[a-z]\w*$/i.test(text)) return text;
    declarations.add(`const ${name} = ${text};`);
    return name;
  };

  const hook = (n: number, name: Hook, ...args: string[]): string => {
    const { op, name: exported, firstIndex } = stageAt(n);
    if (name === "after" && firstIndex !== undefined) {
      declarations.add(`let index${n} = ${firstIndex};`);
      return `index${n}++`;
    }
    const imported = (): string => {
      const callee = `${runtime}.${exported}.${name}`;
      // Looked up in the loop, a hook would be checked for every value.
      return `${/^(start|flush|finish)$/.test(name) ? callee : named(callee, name + n)}(${withoutTrailing(args)})`;
    };
    const own = op[name] && (inlined(op[name], args) ?? imported());
    if (!stops || n < end) return own as string;
    if (name === "keep") return `if (${args[2]} instanceof ${runtime}.Leaving) left = ${args[2]}`;
    return name === "done" ? "left" : name === "finish" ? `left ?? ${own}` : (own as string);
  };

  const steps = stages.map(({ op, block, firstIndex }, n) => {
    // The printer asks only whether a hook is there.
    const added = {
      ...(firstIndex !== undefined && { after: true }),
      ...(stops && n === end && { keep: true, done: true }),
    };
    return { op: { ...op, ...added } as Operator, block } as unknown as Step;
  });
  const [statements, result] = runText(steps, layout, {
    hook,
    outcome: (returned) => named(outcome(returned), "outcome"),
    block: (n) => named(scope.textOf(stageAt(n).block as NonNullable<Stage["block"]>), `block${n}`),
    arg: (n) => named(scope.textOf(stageAt(n).arg), `arg${n}`),
    closer: (n) => `${runtime}.${stageAt(n).name}.close`,
    helper: (name) => `${runtime}.${name}`,
    open: "values.open()",
    repeat: (more, step) => braced(`${step.includes("break reading") ? "reading: " : ""}while (${more})`, step),
  });
  // The outcome is known only after the loop.
  const [late, early] = [true, false].map((isLate) =>
    [...declarations].filter((text) => text.startsWith("const outcome") === isLate),
  );
  const isUsed = (declaration: string): boolean =>
    `${statements} ${result}`.includes(declaration.split(/[ ;]/)[1] as string);
  return lines(early?.filter(isUsed), statements, late?.filter(isUsed), `return ${result};`);
}

export function withoutTrailing(args: readonly string[]): string {
  return args.slice(0, args.findLastIndex((arg) => arg !== "undefined") + 1).join(", ");
}
