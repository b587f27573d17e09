import { type AnyFunction, requireCount, requireFunction } from "@blockwise/values/internal";
import { checkCount } from "../signatures/bind.ts";
import { limitsWithKeywords, type Signature, VARIADIC } from "../signatures/signature.ts";
import type { Callable } from "./types.ts";

/** Registered, so that the ESM and the CJS build recognise each other's procs. */
export const SIGNATURE: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.proc.signature");

/** A proc or a lambda, as this package sees it from inside. */
export interface Callee extends Callable {
  [SIGNATURE]: Signature;
  arity: number;
  parameters: unknown;
  isLambda: boolean;
  curry: typeof curry;
  andThen: typeof andThen;
  compose: typeof compose;
}

export function isProc(fn: AnyFunction): fn is Callee {
  return SIGNATURE in fn;
}

/** Gives `fn` a proc's members. They are assigned, as setting a function's prototype costs several times as much. */
export function withMembers(fn: Callable, signature: Signature, isLambda: boolean): Callee {
  const { arity, parameters } = isLambda ? signature.asLambda : signature.asProc;
  const callee = fn as Callee;
  callee.arity = arity;
  callee.parameters = parameters;
  callee.isLambda = isLambda;
  callee.curry = curry;
  callee.andThen = andThen;
  callee.compose = compose;
  callee[SIGNATURE] = signature;
  return callee;
}

function curry(this: Callee, arity?: number | null): Callee {
  const [low, high] = limitsWithKeywords(this[SIGNATURE]);
  const wanted = arity ?? low;
  if (this.isLambda && Number.isInteger(wanted)) checkCount(wanted, low, high);
  requireCount("curry", wanted);
  return collecting(this, wanted, this.isLambda);
}

/** `bind` holds the arguments so far, which spares each step a copy of them. */
function collecting(fn: Callable, missing: number, isLambda: boolean): Callee {
  const step: Callable = (...args) =>
    args.length < missing ? collecting(fn.bind(undefined, ...args), missing - args.length, isLambda) : fn(...args);
  return withMembers(step, VARIADIC, isLambda);
}

function andThen(this: Callee, next: Callable): Callee {
  requireFunction("andThen", next, "a function");
  return chain(this, next);
}

function compose(this: Callee, first: Callable): Callee {
  requireFunction("compose", first, "a function");
  return chain(first, this);
}

/** A composition is of the kind that receives the arguments; a plain function counts as a lambda. */
function chain(first: Callable, second: Callable): Callee {
  const composed: Callable = function (this: unknown, ...args) {
    return second.call(this, first.apply(this, args));
  };
  return withMembers(composed, VARIADIC, !isProc(first) || first.isLambda);
}
