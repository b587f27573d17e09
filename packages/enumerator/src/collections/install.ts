// Operators build Lists and Hashes, and those have the operators as methods. Joining the two here, once both are
// loaded, keeps the imports pointing one way.
import { brand } from "@blockwise/values/internal";
import type { Block } from "../engine/operator.ts";
import { configure, modeFromEnvironment } from "../engine/settings.ts";
import { HASH_METHODS } from "../operators/hash/index.ts";
import { ArrayMethods, EnumeratorMethods, Methods } from "../operators/index.ts";
import { EachMethods } from "../operators/iterating/each.ts";
import { FORM } from "../operators/protocol.ts";
import { BsearchMethods } from "../operators/searching/bsearch.ts";
import { iterateByPlan, planOfEach, planOfIterator } from "../sources/plan-of.ts";
import { FROM, PLAN } from "../sources/protocol.ts";
import { from } from "./creating/from.ts";
import { Enumerable } from "./enumerable.ts";
import { Enumerator, enumeratorOver } from "./enumerator.ts";
import { Hash } from "./hash.ts";
import { forwardIndexes } from "./indexes.ts";
import { Lazy } from "./lazy.ts";
import { List } from "./list.ts";
import { addMembers, addMissingMembers } from "./members.ts";
import { eagerForm, lazyForm } from "./sync-forms.ts";

/** The `each` of a class that defines only its iterator. */
function each(this: Enumerable<unknown>, block: Block): unknown {
  return enumeratorOver(planOfIterator(this)).each(block);
}

configure({ compile: modeFromEnvironment() });

addMembers(Enumerable, Methods, {
  each,
  [FROM]: from,
  [FORM]: eagerForm,
  [PLAN](this: Enumerable<unknown>) {
    return this.each === each ? planOfIterator(this) : planOfEach(this);
  },
  [Symbol.iterator]: iterateByPlan,
  get forEach() {
    return (this as unknown as Enumerable<unknown>).each;
  },
});

for (const [name, Class] of Object.entries({ Enumerable, Enumerator, Lazy, List, Hash })) brand(Class, name);

addMembers(Enumerator, EachMethods, ArrayMethods, EnumeratorMethods, {
  // Older runtimes have no `Symbol.dispose`; compilers that lower `using` fall back to this name.
  [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: Enumerator.prototype.close,
});

addMembers(Lazy, { [FORM]: lazyForm, force: Methods.toArray });

/** To compiled code a List and a Hash are iterables like any other. */
const iterable = { [FROM]: undefined };

addMembers(List, EachMethods, ArrayMethods, BsearchMethods, iterable);
forwardIndexes(List, "blockwiseValues");

addMembers(Hash, iterable, EachMethods, ...HASH_METHODS, { includes: Hash.prototype.has, member: Hash.prototype.has });
addMissingMembers(Hash, Enumerable);
