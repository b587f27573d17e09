import "../collections/install.ts";
import { brand, isThenable, requireFunction } from "@blockwise/values/internal";
import { addMembers } from "../collections/members.ts";
import { makers } from "../collections/sync-forms.ts";
import { type Block, operator } from "../engine/operator.ts";
import { type Plan, Step } from "../engine/plan.ts";
import { ArrayMethods, EnumeratorMethods, Methods } from "../operators/index.ts";
import { FORM, type Form, type Host, type Reader } from "../operators/protocol.ts";
import { mapping } from "../operators/transforming/map.ts";
import { elementsOf } from "../sources/protocol.ts";
import { AsyncEnumerator } from "./async-enumerator.ts";
import { ComparatorMethods } from "./comparators.ts";
import { ConcurrentMethods } from "./concurrency/methods.ts";
import { toEnum } from "./creating/to-enum.ts";
import { AsyncRun } from "./running/async-run.ts";
import { planOfAsync } from "./sources/plan-of-async.ts";
import { planOfNested, planOfSync } from "./sources/plan-of-sync.ts";
import { markArray } from "./sources/waiting-promises.ts";

const defer = (plan: Plan): AsyncEnumerator<unknown> => new AsyncEnumerator(plan);

function reader(plan: Plan): Reader {
  let run: AsyncRun | undefined;
  return {
    read: () => {
      run ??= new AsyncRun(plan, { isNested: true, isNamed: true });
      return run.next().then(({ done, value }) => (done ? undefined : value));
    },
    close: () => run,
  };
}

const awaitingRow = operator(mapping, { name: "zip" });
const awaitRow: Block = (row) => ((row as unknown[]).some(isThenable) ? Promise.all(row as unknown[]) : row);

const asyncForm: Form = {
  ...makers,
  isEager: false,
  isAsync: true,
  transform: defer,
  defer,
  fold: async (step) => (await new AsyncRun(step).next()).value,
  ask: ({ op, block }) => requireFunction(op.name, block),
  lazy: (host) => host,
  planOf: (value) => planOfAsync(value) ?? planOfSync(value),
  nestedPlanOf: planOfNested,
  reader,
  afterReading: (step) => new Step(step, awaitingRow, awaitRow, undefined, step.receiver),
};

addMembers(AsyncEnumerator, Methods, ArrayMethods, EnumeratorMethods, ConcurrentMethods, ComparatorMethods, {
  [FORM]: asyncForm,
  toEnum,
  force: Methods.toArray,
  zip(this: Host, ...sources: unknown[]): unknown {
    // A lone array or List is read in place, and never goes through `planOf`.
    for (const source of sources) markArray(elementsOf(source) ?? []);
    return Reflect.apply(Methods.zip, this, sources);
  },
  // Older runtimes have no `Symbol.asyncDispose`; compilers that lower `await using` fall back to this name.
  [Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]: AsyncEnumerator.prototype.close,
});

brand(AsyncEnumerator, "AsyncEnumerator");
