import { ancestryOf, INCLUDED } from "./ancestry.ts";
import { type AnyClass, usesOf } from "./use.ts";

/** The class `C`, whose instances also have the members of the mixin `M`. */
export type Mixed<C extends AnyClass, M> = (new (
  ...args: ConstructorParameters<C>
) => InstanceType<C> & (M extends AnyClass ? InstanceType<M> : M)) &
  Pick<C, keyof C>;

/**
 * Mixes methods in behind a class's own and ahead of its superclass's, and returns the class.
 * @ruby include
 * @example
 * class Dog { name = "Rex"; }
 * const Greeter = { greet(this: Dog) { return `I am ${this.name}`; } };
 * new (include(Dog, Greeter))().greet(); // => "I am Rex"
 */
export function include<C extends AnyClass, M extends object>(Class: C, mixin: M): Mixed<C, M>;
export function include(Class: AnyClass, mixin: object): AnyClass {
  const uses = usesOf("include", Class, mixin);
  const { prototype } = Class;
  for (const use of uses) {
    if (ancestryOf(prototype).some(({ owner }) => owner === use.mixin)) continue;
    // `constructor` names the owner of a link, as it does on a class's prototype.
    const link = Object.create(Object.getPrototypeOf(prototype), {
      ...Object.fromEntries(use.members),
      constructor: { value: use.mixin, writable: true, configurable: true },
      [INCLUDED]: { value: use },
    });
    Object.setPrototypeOf(prototype, link);
  }
  return Class;
}
