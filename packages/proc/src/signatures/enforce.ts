import type { AnyFunction } from "@blockwise/values/internal";
import type { Callable } from "../procs/types.ts";
import { bindArguments, wrongCount } from "./bind.ts";
import type { Signature } from "./signature.ts";

/**
 * A function that calls `fn` with its arguments bound to the signature. Its closures read only constants and never
 * keep `args`, so V8 inlines them and `fn` into a caller, however many other procs share their code.
 */
export function enforce(fn: AnyFunction, signature: Signature, isLambda: boolean): Callable {
  const { origin, positional, required, most, keywords, spreads } = signature;
  // From `least` to `most` arguments, JavaScript's own binding is Ruby's.
  const isRearranged = keywords || (origin === "stated" && most === Infinity);
  const least = isRearranged ? Infinity : Math.max(positional.lastIndexOf("req") + 1, spreads && !isLambda ? 2 : 0);

  // The usual lambda has nothing to rebind. With no second call in it, it costs a hot loop nothing.
  if (isLambda && least === required) {
    return function (this: unknown, ...args) {
      if (args.length < least || args.length > most) throw wrongCount(args.length, least, most);
      return Reflect.apply(fn, this, args);
    };
  }
  const rebind = (...args: unknown[]): unknown[] => bindArguments(signature, isLambda, args);
  return function (this: unknown, ...args) {
    if (args.length >= least && args.length <= most) return Reflect.apply(fn, this, args);
    return Reflect.apply(fn, this, rebind(...args));
  };
}
