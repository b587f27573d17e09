import type { Enumerator } from "../collections/enumerator.ts";
import type { Lazy } from "../collections/lazy.ts";
import type { List } from "../collections/list.ts";

// A method's type is written once, over a Kind. A Kind is a table of type functions: fill in `element`, read a result.

export interface Kind {
  readonly element: unknown;
  readonly transformed: unknown;
  readonly deferred: unknown;
  readonly answer: Answer;
  readonly isEager: boolean;
  readonly isAsync: boolean;
}

export interface Eager<A extends Answer = Answer> extends Kind {
  readonly transformed: List<this["element"]>;
  readonly deferred: Enumerator<this["element"]>;
  readonly answer: A;
  readonly isEager: true;
  readonly isAsync: false;
}

export interface Deferring extends Kind {
  readonly transformed: Lazy<this["element"]>;
  readonly deferred: Lazy<this["element"]>;
  readonly isEager: false;
  readonly isAsync: false;
}

/** What a block-less method will return once it is given a block that returns `reply`. */
export interface Answer {
  readonly reply: unknown;
  readonly result: unknown;
}

/** An answer that does not depend on the block. */
export interface Gives<R> extends Answer {
  readonly result: R;
}

/** A List if eager, and otherwise more of the chain. */
export type Transformed<K extends Kind, T> = (K & { readonly element: T })["transformed"];

/** An enumerator of the same kind. */
export type Deferred<K extends Kind, T> = (K & { readonly element: T })["deferred"];

/** `R`, or its promise if async. */
export type Result<K extends Kind, R> = K["isAsync"] extends true ? Promise<R> : R;

/** What a block's `U` stands for. */
export type Settled<K extends Kind, U> = K["isAsync"] extends true ? Awaited<U> : U;

/** How a block may give a `U`. */
export type Reply<K extends Kind, U> = K["isAsync"] extends true ? U | PromiseLike<U> : U;

/** What `each` returns for a block that returns `U`. */
export type Answered<K extends Kind, U> = Result<K, (K["answer"] & { readonly reply: U })["result"]>;

/** The `this` of a block-less form, which only eager collections have. */
export type IfEager<K extends Kind> = K["isEager"] extends true
  ? unknown
  : "a lazy or async chain needs the block; for an index use eachWithIndex() first";

/** What a block-less form returns. */
export type Asking<T, A extends Answer> = Enumerator<T, Eager<A>>;

/** The `this` of a method that needs elements of one type. */
export type Of<T> = Iterable<T> | AsyncIterable<T>;

/** What `zip` and `chain` take. */
export type Readable<K extends Kind, T = unknown> = K["isAsync"] extends true ? Of<T> : Iterable<T>;

export type ElementOf<S> = S extends Iterable<infer T> ? T : S extends AsyncIterable<infer T> ? T : never;

/** Any key; a block that returns an array literal for one is seen to return a tuple. */
export type AnyKey = NonNullable<unknown> | null | undefined | [];

/** Any result of a block; an array literal is seen as a tuple, so that pairs keep the types of their parts. */
// biome-ignore lint/suspicious/noConfusingVoidType: a block may return nothing
export type AnyReply = AnyKey | void;

export type Predicate<T> = (value: T) => unknown;

export type Comparator<K extends Kind, T> = (a: T, b: T) => Reply<K, number>;

/** A predicate, or any other value but a function. */
export type Test<T> = Predicate<T> | Primitive | (object & { readonly call?: never }) | Record<string, unknown>;

/** What `matches` takes: that, or a class. A second call signature would leave a predicate's parameter untyped. */
export type Matching<T> =
  | Test<T>
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | Pick<BigIntConstructor, "asIntN">
  | Pick<SymbolConstructor, "for">;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** The receiver, once the method has run. */
export type Itself<K extends Kind, T, This> = K["isAsync"] extends true ? Promise<Deferred<K, T>> : This;
