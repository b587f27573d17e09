import type { AnyFunction } from "@blockwise/values/internal";
import type { Callable } from "../procs/types.ts";
import { bindArguments } from "./bind.ts";
import type { Signature } from "./signature.ts";

/** A function that calls `fn` with its arguments bound to the signature. */
export function enforce(fn: AnyFunction, signature: Signature, isLambda: boolean): Callable {
  const [low, high] = untouchedCounts(signature, isLambda);
  // Only constants are read here, so V8 inlines this closure and `fn` into a caller and drops the test.
  return function (this: unknown, ...args) {
    if (args.length >= low && args.length <= high) return Reflect.apply(fn, this, args);
    return Reflect.apply(fn, this, rebind(signature, isLambda, ...args));
  };
}

/** Takes the arguments spread, so that the fast path above never has to build their array. */
function rebind(signature: Signature, isLambda: boolean, ...args: unknown[]): unknown[] {
  return bindArguments(signature, isLambda, args);
}

/** The numbers of arguments for which JavaScript's own binding is Ruby's. */
function untouchedCounts(
  { origin, positional, most, keywords, spreads }: Signature,
  isLambda: boolean,
): [number, number] {
  if (keywords || (origin === "stated" && most === Infinity)) return [Infinity, 0];
  const throughLastRequired = positional.lastIndexOf("req") + 1;
  return [Math.max(throughLastRequired, spreads && !isLambda ? 2 : 0), most];
}
