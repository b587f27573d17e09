import { Enumerator, Hash, Lazy, List, range } from "@blockwise/enumerator";
import {
  FORM,
  type Form,
  type Host,
  indexed,
  Origin,
  PLAN,
  type Plan,
  question,
  questionOf,
  type Step,
} from "@blockwise/enumerator/internal";
import { LeftAlone } from "./site.ts";

// The compiler knows no method. It calls the library's own on a collection that records steps and runs none.

export type Receiver = "enumerator" | "range" | "list" | "hash";

const PROTOTYPES: Record<Receiver, object> = {
  enumerator: Enumerator.prototype,
  range: Object.getPrototypeOf(range(1)),
  list: List.prototype,
  hash: Hash.prototype,
};

/** What a method gave when it would have run the chain. */
export class Ending {
  constructor(
    readonly step: Step,
    /** The step sends values on, for a List. */
    readonly collects: boolean,
  ) {}
}

/** Stands for the collection that `from` was given. */
export const SOURCE: object = {};

export function newList(elements: unknown[]): unknown {
  return new List(elements as never);
}

function formOf(isEager: boolean): Form {
  const prototype = isEager ? Enumerator.prototype : Lazy.prototype;
  const real = (prototype as unknown as Host)[FORM];
  const defer = (plan: Plan): Host => recorder(prototype, plan);
  const form: Form = {
    ...real,
    newList,
    defer,
    transform: isEager ? (step) => new Ending(step, true) : defer,
    fold: (step) => new Ending(step, false),
    ask: isEager ? (step, use) => defer(question(step, use, form)) : real.ask,
    lazy: (host) => recorder(Lazy.prototype, host[PLAN]()),
  };
  return form;
}

const [EAGER, LAZY] = [formOf(true), formOf(false)];

function recorder(prototype: object, plan: Plan): Host {
  const host = Object.create(prototype);
  host[PLAN] = (): Plan => plan;
  host[FORM] = prototype === Lazy.prototype ? LAZY : EAGER;
  return host;
}

const BOUNDS = Object.fromEntries(
  ["begin", "end", "exclusive", "size"].map((name) => [name, { get: answersFromBounds }]),
);

function answersFromBounds(): never {
  throw new LeftAlone("a range answers this from its bounds, which needs no loop");
}

export function recorderFor(receiver: Receiver): Host {
  const origin = new Origin(indexed, [], SOURCE);
  const host = recorder(PROTOTYPES[receiver], origin);
  if (receiver !== "enumerator") Object.assign(origin, { receiver: host });
  return receiver === "range" ? Object.defineProperties(host, BOUNDS) : host;
}

export interface Recorded {
  readonly result: Host | Ending;
  /** Those that the call added. */
  readonly steps: readonly Step[];
}

/** What calling a method does to a chain; raises `LeftAlone` if that is anything but to add steps. */
export function record(host: Host, name: string, args: readonly unknown[]): Recorded {
  const result = attempt(host, name, args);
  const base = settledPlan(host);
  const steps: Step[] = [];
  let plan = result instanceof Ending ? result.step : settledPlan(result);
  for (; plan !== base && plan.prev; plan = plan.prev) steps.unshift(plan);
  if (plan !== base) throw unknownMethod(name);
  return { result, steps };
}

/** A block-less call adds its step only once it is answered. */
function settledPlan(host: Host): Plan {
  return questionOf(host)?.step.prev ?? host[PLAN]();
}

function attempt(host: Host, name: string, args: readonly unknown[]): Host | Ending {
  let result: unknown;
  // Wrong guesses are many, and their stack traces would be most of the cost.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const method = (host as unknown as Record<string, unknown>)[name];
    result = typeof method === "function" ? method.apply(host, args) : undefined;
  } catch (thrown) {
    if (thrown instanceof LeftAlone) throw thrown;
    throw new LeftAlone(`${name} cannot run here (${(thrown as Error).message}); mend it, or end the chain before it`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  if (result instanceof Ending) return result;
  if (!(result instanceof Enumerator) || result === (host as object)) throw unknownMethod(name);
  return Object.hasOwn(result, FORM)
    ? (result as unknown as Host)
    : recorder(Object.getPrototypeOf(result), (result as unknown as Host)[PLAN]());
}

function unknownMethod(name: string): LeftAlone {
  return new LeftAlone(
    `${name} is not a step that a loop can take; end the chain before it, with toArray() or the like`,
  );
}
