import { type Enumerator, from } from "@blockwise/enumerator";
import { badArgument, isNil, type Nil, requireFunction, requireOptions } from "@blockwise/values/internal";
import { OpenIterators } from "../inputs/open-iterators.ts";
import { isIterable } from "../inputs/source.ts";

/** A node as `walk` meets it. The root has depth 0 and no parent. */
export interface Visit<T> {
  node: T;
  depth: number;
  parent: T | undefined;
}

type Order = "pre" | "post" | "breadth";
type Children<T> = (node: T) => Iterable<T>;

/**
 * Visits a tree of any depth, asking for a node's children only when it gets to them.
 * @example
 * const halves = (n: number) => (n > 1 ? [n / 2, n / 2] : []);
 * walk(4, halves).map(({ node }) => node); // => [4, 2, 1, 1, 2, 1, 1]
 * walk(4, halves, { order: "breadth" }).map(({ depth }) => depth); // => [0, 1, 1, 2, 2, 2, 2]
 */
export function walk<T>(
  root: T,
  childrenOf: (node: T) => Iterable<T> | Nil,
  options: { order?: Order } = {},
): Enumerator<Visit<T>> {
  requireFunction("walk", childrenOf, "a function that gives a node's children");
  const { order = "pre" } = requireOptions("walk", options, "order");
  if (!["pre", "post", "breadth"].includes(order)) throw badArgument("walk", 'order "pre", "post" or "breadth"', order);

  const children: Children<T> = (node) => {
    const found = childrenOf(node);
    if (isNil(found)) return [];
    // A string is iterable, but each of its letters would be its own child for ever.
    if (isIterable(found) && typeof found !== "string") return found;
    throw badArgument("walk", "a node's children as an array or other iterable, or nil", found);
  };
  return from(function* () {
    yield* order === "breadth" ? breadthFirst(root, children) : depthFirst(root, children, order);
  });
}

function* depthFirst<T>(root: T, children: Children<T>, order: Order): Generator<Visit<T>> {
  const path: T[] = [];
  const siblings = new OpenIterators<T>();
  const visit = (node: T): Visit<T> => ({ node, depth: path.length, parent: path.at(-1) });
  siblings.open([root]);
  try {
    for (;;) {
      const step = siblings.next();
      if (!step.done) {
        if (order === "pre") yield visit(step.value);
        path.push(step.value);
        siblings.open(children(step.value));
      } else if (path.length > 0) {
        const finished = path.pop() as T;
        if (order === "post") yield visit(finished);
      } else return;
    }
  } catch (error) {
    siblings.closeAndThrow(error);
  } finally {
    siblings.close();
  }
}

function* breadthFirst<T>(root: T, children: Children<T>): Generator<Visit<T>> {
  yield { node: root, depth: 0, parent: undefined };
  for (let level = [root], depth = 1; level.length > 0; depth++) {
    const parents = level;
    level = [];
    for (const parent of parents) {
      for (const node of children(parent)) {
        level.push(node);
        yield { node, depth, parent };
      }
    }
  }
}
