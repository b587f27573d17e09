import { ArgumentError } from "@blockwise/values";
import { badArgument } from "@blockwise/values/internal";
import type { Callable } from "../advice/stand-in.ts";
import { type Ancestor, ancestryOf, own, type Use } from "./ancestry.ts";

// `super.name` in a method reads `name` from the prototype of the object that the method was written in, on behalf of
// `this`. So a mixin is given a relay as its prototype, which finds the mixin among the ancestors of `this` and goes on
// from there. That serves any number of classes, and holds after an `await`.
const RELAY = /* @__PURE__ */ Symbol.for("blockwise.mixin.relay");

interface Relay {
  /** The use whose method is on the stack. It matters only where one object has the mixin twice among its ancestors. */
  running?: Use;
}

export function isRelay(link: object): boolean {
  return Object.hasOwn(link, RELAY);
}

/** `member`, made ready to call `super` as a part of `use`. `home` is the object that it was written in. */
export function withSuper(caller: string, member: Callable, home: object, use: Use): Callable {
  // Compilers that rewrite `super` keep the word, as in `_super` and `__superGet`.
  if (!Function.prototype.toString.call(member).includes("super")) return member;
  const relay = relayOf(caller, home, use.mixin);
  return new Proxy(member, {
    apply(body, receiver, args) {
      const outer = relay.running;
      relay.running = use;
      try {
        return Reflect.apply(body, receiver, args);
      } finally {
        relay.running = outer;
      }
    },
  });
}

function relayOf(caller: string, home: object, mixin: object): Relay {
  const parent = Object.getPrototypeOf(home);
  const existing = parent && own<Relay>(parent, RELAY);
  if (existing) return existing;
  if (!Object.isExtensible(home)) throw badArgument(caller, "a mixin that is not frozen, as it uses super", mixin);

  const relay: Relay = {};
  /** What follows the mixin, or `undefined` if the receiver did not get it by `include` or `prepend`. */
  const following = (receiver: unknown): Ancestor[] | undefined => {
    const ancestry = ancestryOf(receiver);
    const places = ancestry.filter(({ use }) => use?.mixin === mixin);
    const place = places.length > 1 ? places.find(({ use }) => use === relay.running) : places[0];
    if (place) return ancestry.slice(ancestry.indexOf(place) + 1);
    if (places.length === 0) return undefined;
    throw new ArgumentError("super: this mixin is an ancestor twice, so call super before any await or yield");
  };
  const find = (ancestors: Ancestor[], name: PropertyKey): PropertyDescriptor | undefined =>
    ancestors.find((ancestor) => ancestor.member(name))?.member(name);

  const handler: ProxyHandler<object> = {
    get(target, name, receiver) {
      const ancestors = following(receiver);
      if (!ancestors) return Reflect.get(target, name, receiver);
      const member = find(ancestors, name);
      return member?.get ? member.get.call(receiver) : member?.value;
    },
    set(target, name, value, receiver) {
      const setter = find(following(receiver) ?? [], name)?.set;
      setter?.call(receiver, value);
      return setter !== undefined || Reflect.set(target, name, value, receiver);
    },
  };
  Object.setPrototypeOf(home, new Proxy(Object.create(parent, { [RELAY]: { value: relay } }), handler));
  return relay;
}
