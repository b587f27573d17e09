import { ArgumentError } from "@blockwise/values";
import { type Plan, Step } from "../engine/plan.ts";
import { Cursor } from "../engine/running/cursor.ts";
import { fold } from "../engine/running/fold.ts";
import { NOTHING } from "../engine/running/run.ts";
import { question } from "../operators/blockless.ts";
import { collectList } from "../operators/converting/to-array.ts";
import type { Form, Reader } from "../operators/protocol.ts";
import { planOf, planOfEnumerable } from "../sources/plan-of.ts";
import { Enumerator } from "./enumerator.ts";
import { Lazy } from "./lazy.ts";

function reader(plan: Plan): Reader {
  let cursor: Cursor | undefined;
  return {
    read: () => {
      cursor ??= new Cursor(plan, true);
      const value = cursor.read();
      return value === NOTHING ? undefined : value;
    },
    close: () => cursor?.return(),
  };
}

export const eagerForm: Form = {
  isEager: true,
  transform: (step) => fold(new Step(step, collectList)),
  defer: (plan) => new Enumerator(plan),
  fold,
  ask: (step, use) => new Enumerator(question(step, use, eagerForm)),
  planOf,
  nestedPlanOf: planOfEnumerable,
  reader,
  afterReading: (step) => step,
};

const deferLazily = (plan: Plan): Lazy<unknown> => new Lazy(plan);

export const lazyForm: Form = {
  ...eagerForm,
  isEager: false,
  transform: deferLazily,
  defer: deferLazily,
  ask(step, use) {
    if (use === "transform") throw new ArgumentError(`tried to call lazy ${step.op.name} without a block`);
    return new Lazy(question(step, use, lazyForm));
  },
};
