import { ArgumentError } from "@blockwise/values";
import { type Plan, Step } from "../engine/plan.ts";
import { Cursor } from "../engine/running/cursor.ts";
import { fold } from "../engine/running/fold.ts";
import { NOTHING } from "../engine/running/run.ts";
import { question } from "../operators/blockless.ts";
import { collectList } from "../operators/converting/to-array.ts";
import type { Form, Makers, Reader } from "../operators/protocol.ts";
import { planOf, planOfEnumerable } from "../sources/plan-of.ts";
import { enumeratorOver } from "./enumerator.ts";
import { Hash } from "./hash.ts";
import { Lazy } from "./lazy.ts";
import { List } from "./list.ts";
import { sealed } from "./sealed.ts";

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

export const makers: Makers = { newList: (elements) => new List(elements), newHash: () => new Hash() };

export const eagerForm: Form = {
  ...makers,
  isEager: true,
  isAsync: false,
  transform: (step) => fold(new Step(step, collectList, undefined, makers.newList)),
  defer: enumeratorOver,
  fold,
  ask: (step, use) => enumeratorOver(question(step, use, eagerForm)),
  lazy: (host) => new Lazy(undefined, host),
  planOf,
  nestedPlanOf: planOfEnumerable,
  reader,
  afterReading: (step) => step,
};

const deferLazily = (plan: Plan): Lazy<unknown> => new Lazy(undefined, sealed(plan));

export const lazyForm: Form = {
  ...eagerForm,
  isEager: false,
  transform: deferLazily,
  defer: deferLazily,
  ask(step, use) {
    if (use === "transform") throw new ArgumentError(`tried to call lazy ${step.op.name} without a block`);
    return deferLazily(question(step, use, lazyForm));
  },
  lazy: (host) => host,
};
