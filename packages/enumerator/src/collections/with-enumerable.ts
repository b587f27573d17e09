import { requireFunction } from "@blockwise/values/internal";
import { Enumerable } from "./enumerable.ts";
import { addMissingMembers } from "./members.ts";

// biome-ignore lint/suspicious/noExplicitAny: TypeScript accepts no other parameters in a mixin's constructor
type Mixin<Instance> = abstract new (...args: any[]) => Instance;

type ElementOfEach<Instance> = Instance extends { each(block: (value: infer T) => never): unknown } ? T : unknown;

/** `Base` with Enumerable's methods. If it has no `each` to tell the element's type, the subclass names that. */
type WithEnumerable<Base extends abstract new (...args: never[]) => object> =
  InstanceType<Base> extends { each: unknown }
    ? Base & Mixin<Enumerable<ElementOfEach<InstanceType<Base>>>>
    : Pick<Base, keyof Base> &
        (abstract new <T = unknown>(
          ...args: ConstructorParameters<Base>
        ) => InstanceType<Base> & Enumerable<T>);

/**
 * A subclass of `Base` with every Enumerable method, which come just behind those of the class that defines `each`.
 * @ruby include Enumerable
 * @example
 * class Shelf extends withEnumerable(EventTarget)<string> {
 *   each(block: (title: string) => unknown) {
 *     for (const title of ["Emma", "Dune"]) block(title);
 *   }
 * }
 * new Shelf().sort(); // => ["Dune", "Emma"]
 */
export function withEnumerable<Base extends abstract new (...args: never[]) => object>(
  Base: Base,
): WithEnumerable<Base> {
  const Parent = requireFunction("withEnumerable", Base as unknown, "a class") as unknown as new () => object;
  class Enumerated extends Parent {}
  const ownsEach = "each" in Parent.prototype;
  // `each` is likely to be written with the parent's iterator or `forEach`, so those are always kept.
  const alwaysKept: PropertyKey[] = ["constructor", Symbol.iterator, "forEach"];
  addMissingMembers(Enumerated, Enumerable, (key) => ownsEach || alwaysKept.includes(key));
  return Enumerated as unknown as WithEnumerable<Base>;
}
