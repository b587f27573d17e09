import { prototypeChain } from "@blockwise/values/internal";

// An included mixin is a new link in the prototype chain, behind the class's prototype. A prepended one cannot be a
// link, since instances point straight at that prototype: its members replace the class's own, which are kept aside.
// The records hang on registered symbols, which the ESM and the CJS build share.
export const INCLUDED: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.mixin.included");
export const PREPENDED: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.mixin.prepended");

export type Members = Map<PropertyKey, PropertyDescriptor | undefined>;

/** One use of a mixin by one class. */
export interface Use {
  readonly mixin: object;
  readonly members: Members;
  /** For a prepended mixin: what each of its members replaced. */
  readonly displaced: Members;
}

/** A class or a mixin, in the order in which methods are looked up. */
export interface Ancestor {
  readonly owner: object;
  readonly use?: Use;
  member(name: PropertyKey): PropertyDescriptor | undefined;
}

export function own<T>(object: object, key: PropertyKey): T | undefined {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** Ruby's `ancestors`, from `object` up. */
export function ancestryOf(object: unknown): Ancestor[] {
  return prototypeChain(object).filter(isNewClass).flatMap(ancestorsAt);
}

/** Several links in a row may stand for one class, as they do behind a List. */
function isNewClass(link: object, at: number, chain: readonly object[]): boolean {
  const Class = own(link, "constructor");
  return at === 0 || Class === undefined || Class !== own(chain[at - 1] as object, "constructor");
}

/** What one link of a chain stands for: the mixins prepended to it, latest first, and then itself. */
function ancestorsAt(link: object): Ancestor[] {
  const prepended = own<Use[]>(link, PREPENDED) ?? [];
  const itself: Ancestor = {
    owner: own<object>(link, "constructor") ?? link,
    use: own<Use>(link, INCLUDED),
    member(name) {
      const earliest = prepended.findLast(({ displaced }) => displaced.has(name));
      return earliest ? earliest.displaced.get(name) : Object.getOwnPropertyDescriptor(link, name);
    },
  };
  return [
    ...prepended.map((use): Ancestor => ({ owner: use.mixin, use, member: (name) => use.members.get(name) })),
    itself,
  ];
}
