import { badArgument, brief, isNil } from "@blockwise/values/internal";
import type { Block, Operator } from "../engine/operator.ts";
import { type Plan, Step } from "../engine/plan.ts";
import { FORM, type Host, PLAN, type Use } from "./protocol.ts";

// What a method does with its operator. The host's form decides whether that is eager, lazy or async.

export function stepOn(host: Host, op: Operator, block?: Block, arg?: unknown): Step {
  return new Step(host[PLAN](), op, block, arg, host);
}

/** A List at once if the host is eager, and otherwise a longer chain. */
export function transform(host: Host, op: Operator, block?: Block, arg?: unknown): unknown {
  return host[FORM].transform(stepOn(host, op, block, arg));
}

/** An enumerator, whatever the host. */
export function defer(host: Host, op: Operator, block?: Block, arg?: unknown): unknown {
  return host[FORM].defer(stepOn(host, op, block, arg));
}

/** The result of an operator that ends a chain. */
export function fold(host: Host, op: Operator, block?: Block, arg?: unknown): unknown {
  return host[FORM].fold(stepOn(host, op, block, arg));
}

export function transformOrAsk(host: Host, op: Operator, block: unknown, arg?: unknown): unknown {
  return typeof block === "function"
    ? transform(host, op, block as Block, arg)
    : ask(host, "transform", op, block, arg);
}

export function foldOrAsk(host: Host, op: Operator, block: unknown, arg?: unknown): unknown {
  return typeof block === "function" ? fold(host, op, block as Block, arg) : ask(host, "fold", op, block, arg);
}

/** The block-less form of a method; an error if `notBlock` was given where the block goes. */
export function ask(host: Host, use: Use, op: Operator, notBlock: unknown, arg?: unknown): unknown {
  return host[FORM].ask(stepOn(host, op, optionalBlock(op.name, notBlock), arg), use);
}

export function optionalBlock(method: string, block: unknown): Block | undefined {
  if (typeof block === "function") return block as Block;
  if (isNil(block)) return undefined;
  throw badArgument(method, typeof block === "string" ? "a block (sym makes one of a name)" : "a block", block);
}

export function requirePlan(host: Host, method: string, source: unknown): Plan {
  const plan = host[FORM].planOf(source);
  if (plan) return plan;
  throw new TypeError(`${method}: expected an iterable, got ${brief(source)}`);
}

/** The `size` of an operator that gives one value for each. */
export function sameSize(size: number): number {
  return size;
}

/** The `outcome` of a method that returns its receiver. */
export function receiverOf(_: unknown, step: Step): unknown {
  return step.receiver;
}
