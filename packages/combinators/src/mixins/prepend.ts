import { badArgument } from "@blockwise/values/internal";
import { own, PREPENDED, type Use } from "./ancestry.ts";
import type { Mixed } from "./include.ts";
import { type AnyClass, usesOf } from "./use.ts";

/**
 * Mixes methods in ahead of a class's own, which they reach with `super`, and returns the class.
 * @ruby prepend
 * @example
 * class Dog { speak() { return "woof"; } }
 * prepend(Dog, { speak(): string { return `${super.speak()}!`; } });
 * new Dog().speak(); // => "woof!"
 */
export function prepend<C extends AnyClass, M extends object>(Class: C, mixin: M): Mixed<C, M>;
export function prepend(Class: AnyClass, mixin: object): AnyClass {
  const uses = usesOf("prepend", Class, mixin);
  const { prototype } = Class;
  const names = uses.flatMap(({ members }) => [...members.keys()]);
  const fixed = names.find((name) => Object.getOwnPropertyDescriptor(prototype, name)?.configurable === false);
  if (fixed !== undefined) throw badArgument("prepend", `a class whose ${String(fixed)} can be replaced`, Class);

  for (const use of uses) {
    const earlier = own<Use[]>(prototype, PREPENDED) ?? [];
    if (earlier.some((other) => other.mixin === use.mixin)) continue;
    for (const name of use.members.keys()) use.displaced.set(name, Object.getOwnPropertyDescriptor(prototype, name));
    Object.defineProperties(prototype, {
      ...Object.fromEntries(use.members),
      [PREPENDED]: { value: [use, ...earlier], configurable: true },
    });
  }
  return Class;
}
