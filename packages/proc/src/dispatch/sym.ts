import { withMembers } from "../procs/members.ts";
import type { Callable, Lambda, ProcMembers } from "../procs/types.ts";
import { checkCount } from "../signatures/bind.ts";
import { signatureFrom } from "../signatures/signature.ts";
import { invoke, requireName } from "./lookup.ts";
import type { ArithmeticOperator } from "./operators.ts";
import type { Operand, Operator, Reply, Widened } from "./types.ts";

/** What has a member `K` that can be given the arguments `A`. */
type Responder<K extends PropertyKey, A extends unknown[]> = A extends []
  ? { readonly [Name in K]: unknown }
  : { readonly [Name in K]: (...args: A) => unknown };

/** Generic, so that the place where it is used decides what it receives and returns. */
interface MemberBlock<K extends PropertyKey, A extends unknown[]> extends SymMembers<Responder<K, A>> {
  <T extends Responder<K, A>>(receiver: T, ...others: unknown[]): Reply<T, K>;
}

interface OperatorBlock<K extends Operator> extends SymMembers<Operand<K>> {
  <T extends Operand<K>>(
    left: T,
    right: Widened<T> | (K extends ArithmeticOperator ? never : NoInfer<T>),
    ...ignored: unknown[]
  ): Reply<T, K>;
}

type SymMembers<T> = ProcMembers<[receiver: T, ...others: unknown[]], unknown>;

const RECEIVER_AND_REST = /* @__PURE__ */ signatureFrom([["req"], ["rest"]], "text");

/**
 * A block that sends `name` to its first argument: a method is called, a property read, an operator applied.
 * @ruby &:name
 * @example
 * from(["a", "b"]).map(sym("toUpperCase")); // => ["A", "B"]
 * from([1, 2, 3]).inject(sym("+")); // => 6
 * ["tic", "tac"].map(sym("slice", 1)); // => ["ic", "ac"]
 */
export function sym<K extends Operator>(name: K): OperatorBlock<K>;
export function sym<K extends Operator, T extends Operand<K>>(
  name: K,
  right: T,
): Lambda<(left: K extends "==" | "!=" ? unknown : Widened<T>) => Reply<T, K>>;
export function sym<K extends PropertyKey, A extends unknown[]>(name: K, ...args: A): MemberBlock<K, A>;
export function sym(name: PropertyKey, ...fixed: unknown[]): unknown {
  requireName("sym", name);
  const block: Callable = (...args) => {
    checkCount(args.length, 1, Infinity);
    return fixed.length ? invoke(args[0], name, fixed) : invoke(args[0], name, forwarded(args), true);
  };
  return withMembers(block, RECEIVER_AND_REST, true);
}

/** The arguments after the receiver, less the `index, array` that a native array method adds. */
function forwarded(args: readonly unknown[]): unknown[] {
  const { length } = args;
  if (length !== 3 && length !== 4) return args.slice(1);
  const [element, index, array] = args.slice(-3);
  const isArray = Array.isArray(array) || ArrayBuffer.isView(array);
  const isNative = isArray && typeof index === "number" && Object.is((array as unknown[])[index], element);
  return args.slice(1, isNative ? -2 : length);
}
