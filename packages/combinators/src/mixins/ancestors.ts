import { ancestryOf } from "./ancestry.ts";
import { isRelay } from "./super.ts";
import { type AnyClass, prototypeOfClass } from "./use.ts";

/**
 * The classes and mixins in which an instance's methods are looked up, in that order.
 * @ruby ancestors
 * @example
 * class Animal {}
 * class Swimmer {}
 * class Dog extends Animal {}
 * include(Dog, Swimmer);
 * eql(ancestors(Dog), [Dog, Swimmer, Animal, Object]); // => true
 */
export function ancestors(Class: AnyClass): object[] {
  return ancestryOf(prototypeOfClass("ancestors", Class))
    .map(({ owner }) => owner)
    .filter((owner) => !isRelay(owner));
}
