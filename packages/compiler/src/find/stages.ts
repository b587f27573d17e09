import { Enumerator, Lazy, List } from "@blockwise/enumerator";
import {
  FORM,
  type Host,
  indexedIn,
  type Numbered,
  type Operator,
  questionOf,
  type Step,
} from "@blockwise/enumerator/internal";
import type { CallExpression } from "oxc-parser";
import type { Argument } from "./arguments.ts";
import { exportedName } from "./exported.ts";
import { type Ending, newList, type Recorded, record } from "./recorder.ts";
import { LeftAlone } from "./site.ts";

export interface Call {
  readonly node: CallExpression;
  readonly name: string;
  readonly args: readonly Argument[];
}

/** Where a loop gets a block or an operator's `arg` from. */
export type Value =
  | { readonly kind: "argument"; readonly argument: Argument }
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "export"; readonly name: string }
  | { readonly kind: "newHash" }
  | { readonly kind: "record"; readonly fields: readonly (readonly [string, Value])[] }
  | { readonly kind: "bound"; readonly call: Call; readonly step: number; readonly part: "block" | "arg" };

export interface Stage {
  readonly op: Operator;
  /** The operator's exported name. */
  readonly name: string;
  readonly block: Value | undefined;
  readonly arg: Value;
  /** The block also gets an index, which starts here. */
  readonly firstIndex?: number | undefined;
  /** The argument that is its block. */
  readonly given: Argument | undefined;
}

/** What must hold when the program runs, or else the library takes over. */
export type Guard =
  | { readonly kind: "block" | "array"; readonly argument: Argument }
  | { readonly kind: "bind"; readonly call: Call; readonly on: string; readonly stages: readonly Stage[] };

export interface Learnt {
  readonly result: Host | Ending;
  readonly stages: readonly Stage[];
  readonly guards: readonly Guard[];
}

interface Trial extends Recorded {
  readonly values: readonly unknown[];
}

/** More unknown arguments than this make too many guesses. */
const MOST_UNKNOWN = 2;

/** An argument that a method passes on unchanged whichever of these it is, is passed on whatever it is. */
const ANYTHING = [undefined, null, false, 0, 3, 0.5, -1, 1n, "", [], {}, () => {}, class {}, async () => {}];

/** Finds the stages that a call adds, by making it with stand-ins for its arguments. */
export function learn(host: Host, call: Call): Learnt {
  const trial = bestTrial(host, call);
  const direct = directly(host, call, trial);
  if (direct) return { result: trial.result, ...direct };
  if (trial.steps.length === 0 || questionOf(host) || host instanceof Map) {
    throw new LeftAlone(`the arguments of ${call.name} must be written out here`);
  }
  // The method itself will make sense of its arguments when the program runs.
  const stages = trial.steps.map(({ op, block }, step): Stage => {
    const part = (name: "block" | "arg"): Value => ({ kind: "bound", call, step, part: name });
    const given = call.args.find((argument, at) => argument.isKnown && block && trial.values[at] === block);
    return { op, name: nameOf(op, call), block: block && part("block"), arg: part("arg"), given };
  });
  const on = host instanceof Lazy ? "Lazy" : host instanceof List ? "List" : "Enumerator";
  return { result: trial.result, stages, guards: [{ kind: "bind", call, on, stages }] };
}

/** Of the guesses that the method accepts, the first that makes the fewest steps. */
function bestTrial(host: Host, { name, args }: Call): Trial {
  if (args.filter((argument) => argument.guesses.length > 2).length > MOST_UNKNOWN) {
    throw new LeftAlone(`too few of the arguments of ${name} are written out`);
  }
  const combinations = args.reduce<unknown[][]>(
    (all, { guesses, isKnown }) =>
      all.flatMap((some) => guesses.slice(0, isKnown ? 1 : undefined).map((guess) => [...some, guess])),
    [[]],
  );
  let best: Trial | undefined;
  let refusal: unknown;
  for (const values of combinations) {
    try {
      const trial = { ...record(host, name, values), values };
      if (!best || trial.steps.length < best.steps.length) best = trial;
      if (best.steps.length <= 1) break;
    } catch (thrown) {
      refusal ??= thrown;
    }
  }
  if (!best) throw refusal;
  return best;
}

/** The stages with no help from the method at run time, if each argument is known, a block, an array, or only passed on. */
function directly(host: Host, call: Call, trial: Trial): Omit<Learnt, "result"> | undefined {
  const guards: Guard[] = [];
  const values = [...trial.values];
  const isLikewise = (at: number, other: unknown): boolean => passesOn(host, call, trial, at, other);
  for (const [at, argument] of call.args.entries()) {
    const isBlock = trial.steps.some(({ block }) => block !== undefined && block === values[at]);
    if (argument.isKnown) {
      if (!argument.guesses.slice(1).every((other) => isLikewise(at, other))) return undefined;
    } else if (isBlock && isLikewise(at, class {})) guards.push({ kind: "block", argument });
    else if (!isBlock && trial.steps.length > 0 && ANYTHING.every((other) => isLikewise(at, other))) values[at] = {};
    else if (Array.isArray(values[at]) && isLikewise(at, [1, 2])) guards.push({ kind: "array", argument });
    else return undefined;
  }
  const isRetried = values.some((value, at) => value !== trial.values[at]);
  const { steps } = isRetried ? record(host, call.name, values) : trial;
  const stages = steps.map((step) => stageOf(step, call, values));
  return stages.every((stage) => stage !== undefined) ? { stages, guards } : undefined;
}

/** Whether, with `other` for the argument `at`, the steps are the same but for holding that in its place. */
function passesOn(host: Host, { name }: Call, { steps, values }: Trial, at: number, other: unknown): boolean {
  const isSame = (was: unknown, is: unknown): boolean =>
    was === values[at] ? is === other : isRecord(was) ? isRecord(is) : was === is;
  try {
    const others = record(host, name, values.with(at, other)).steps;
    const isLike = (step: Step, n: number): boolean =>
      step.op === others[n]?.op && isSame(step.block, others[n].block) && isSame(step.arg, others[n].arg);
    const isHeld = steps.some(({ block, arg }) => block === values[at] || arg === values[at]);
    return isHeld && others.length === steps.length && steps.every(isLike);
  } catch {
    return false;
  }
}

function stageOf(step: Step, call: Call, values: readonly unknown[]): Stage | undefined {
  const base = indexedIn(step.op);
  const numbered = base && (step.arg as Numbered);
  const op = base ?? step.op;
  const block = step.block && valueFor(step.block, call, values);
  const arg = valueFor(numbered ? numbered.arg : step.arg, call, values);
  if (!arg || (step.block && !block)) return undefined;
  const given = block?.kind === "argument" ? block.argument : undefined;
  return { op, name: nameOf(op, call), block, arg, firstIndex: numbered?.offset, given };
}

function nameOf(op: Operator, call: Call): string {
  const name = exportedName(op);
  if (!name) throw new LeftAlone(`${call.name} has no compiled form here; end the chain before it`);
  return name;
}

const { newHash } = (Enumerator.prototype as unknown as Host)[FORM];

function valueFor(value: unknown, call: Call, values: readonly unknown[]): Value | undefined {
  if (Object(value) !== value) return typeof value === "symbol" ? undefined : { kind: "constant", value };
  const argument = call.args[values.indexOf(value)];
  if (argument) return { kind: "argument", argument };
  if (value === newHash) return { kind: "newHash" };
  const name = value === newList ? "asList" : exportedName(value);
  if (name) return { kind: "export", name };
  if (!isRecord(value)) return undefined;
  const fields = Object.entries(value).map(([key, field]) => [key, valueFor(field, call, values)] as const);
  return fields.every((field): field is [string, Value] => field[1] !== undefined)
    ? { kind: "record", fields }
    : undefined;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
