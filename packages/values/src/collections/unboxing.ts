import { hasBoxed, unbox } from "./oversized.ts";

/** Reads a native Map or Set, showing no boxed key. Like their own iterators it has no `return`, so it outlasts a loop. */
class Unboxing {
  readonly #native: Iterator<unknown>;
  readonly #givesPairs: boolean;

  constructor(native: Iterator<unknown>, givesPairs: boolean) {
    this.#native = native;
    this.#givesPairs = givesPairs;
  }

  next(): IteratorResult<unknown> {
    const step = this.#native.next();
    if (!hasBoxed() || step.done) return step;
    return { value: this.#givesPairs ? (step.value as unknown[]).map(unbox) : unbox(step.value), done: false };
  }

  /** Without this, `yield*` would replace the error with one of its own. */
  throw(error: unknown): never {
    throw error;
  }

  /** Gives it the members of every built-in iterator, and has Node print what is left to read. */
  static asBuiltIn(): typeof Unboxing {
    Object.setPrototypeOf(Unboxing.prototype, {
      __proto__: Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
      [Symbol.toStringTag]: "Collection Iterator",
      [Symbol.for("nodejs.util.inspect.custom")](this: Unboxing): unknown {
        return this.#native;
      },
    });
    return Unboxing;
  }
}

const BuiltIn = /* @__PURE__ */ Unboxing.asBuiltIn();

export function unboxing<Native extends Iterator<unknown>>(native: Native, givesPairs = false): Native {
  return new BuiltIn(native, givesPairs) as Iterator<unknown> as Native;
}
