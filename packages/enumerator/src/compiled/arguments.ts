import { tagOf } from "@blockwise/values/internal";
import type { Operator } from "../engine/operator.ts";
import { Origin, type Plan, type Step, stepsOf } from "../engine/plan.ts";
import { FORM, type Form, type Host } from "../operators/protocol.ts";
import { indexed } from "../sources/indexed.ts";
import { PLAN } from "../sources/protocol.ts";
import { asList } from "./results.ts";

// Where the compiler cannot see an argument, it prints the loop for the likeliest, and these check its guess.

export function isBlock(value: unknown): boolean {
  return typeof value === "function" && tagOf(value) === "";
}

type Recorder = Record<string, (...args: unknown[]) => Plan>;

const recorders = /* @__PURE__ */ new WeakMap<object, Recorder>();

/** A collection whose methods return their steps and run nothing. */
function recorderOf(prototype: Host): Recorder {
  const origin = new Origin(indexed, []);
  const record = (plan: Plan): Plan => plan;
  const form: Form = { ...prototype[FORM], transform: record, defer: record, fold: record, newList: asList };
  const recorder = Object.create(prototype, { [PLAN]: { value: () => origin }, [FORM]: { value: form } });
  recorders.set(prototype, recorder);
  return recorder;
}

/** The steps that a method makes of these arguments, if they have the expected operators and blocks. */
export function bind(
  { prototype }: { readonly prototype: Host },
  name: string,
  args: readonly unknown[],
  ...expected: (readonly [Operator, hasBlock?: true])[]
): Step[] | undefined {
  try {
    const recorder = recorders.get(prototype) ?? recorderOf(prototype);
    const steps = stepsOf(recorder[name]?.(...args) as Plan);
    const fits = ({ op, block }: Step, n: number): boolean => op === expected[n]?.[0] && !block === !expected[n][1];
    return steps.length === expected.length && steps.every(fits) ? steps : undefined;
  } catch {
    // The library will raise this again, in its turn.
    return undefined;
  }
}
