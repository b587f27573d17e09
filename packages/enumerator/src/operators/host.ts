import { badArgument, badType, isNil, refuseAsync } from "@blockwise/values/internal";
import type { Block, Operator } from "../engine/operator.ts";
import { type Plan, Step } from "../engine/plan.ts";
import { PLAN } from "../sources/protocol.ts";
import { directOr, wholeOr } from "./direct.ts";
import { FORM, type Host, type Runner, type Use } from "./protocol.ts";

// What a method does with its operator. The host's form decides whether that is eager, lazy or async.

/** A List at once if the host is eager, and otherwise a longer chain. Without a `block`, the reply is the value. */
export function transformer(op: Operator): Runner {
  return runner(op, "transform", false);
}

/** The result of an operator that ends a chain. Without a `block`, the reply is the value. */
export function folder(op: Operator): Runner {
  return runner(op, "fold", false);
}

/** As `transformer`, but without a block it gives the block-less form. */
export function askingTransformer(op: Operator): Runner {
  return runner(op, "transform", true);
}

/** As `folder`, but without a block it gives the block-less form. */
export function askingFolder(op: Operator): Runner {
  return runner(op, "fold", true);
}

function runner(op: Operator, use: Use, needsBlock: boolean): Runner {
  const planned: Runner = (host, block, arg) => {
    if (needsBlock && typeof block !== "function") return ask(host, use, op, block, arg);
    const step = stepOn(host, op, block as Block | undefined, arg);
    // A computed name would be looked up the slow way.
    return use === "fold" ? host[FORM].fold(step) : host[FORM].transform(step);
  };
  return wholeOr(directOr(planned, op, needsBlock), op);
}

/** The block, unless its promises would all be taken for true. */
export function judgeable(host: Host, op: Operator, block: Block | undefined): Block | undefined {
  return op.judges && !host[FORM].isAsync ? refuseAsync(op.name, block) : block;
}

export function stepOn(host: Host, op: Operator, block?: Block, arg?: unknown): Step {
  return new Step(host[PLAN](), op, judgeable(host, op, block), arg, host);
}

/** An enumerator, whatever the host. */
export function defer(host: Host, op: Operator, block?: Block, arg?: unknown): unknown {
  return host[FORM].defer(stepOn(host, op, block, arg));
}

/** The block-less form of a method; an error if `notBlock` was given where the block goes. */
export function ask(host: Host, use: Use, op: Operator, notBlock: unknown, arg?: unknown): unknown {
  return host[FORM].ask(stepOn(host, op, optionalBlock(op.name, notBlock), arg), use);
}

export function optionalBlock(method: string, block: unknown): Block | undefined {
  return typeof block === "function" ? (block as Block) : noBlock(method, block);
}

function noBlock(method: string, given: unknown): undefined {
  if (isNil(given)) return undefined;
  throw badArgument(method, typeof given === "string" ? "a block (sym makes one of a name)" : "a block", given);
}

export function requirePlan(host: Host, method: string, source: unknown): Plan {
  const plan = host[FORM].planOf(source);
  if (plan) return plan;
  const cure = typeof source === "function" ? " (from makes one of a generator function)" : "";
  throw badType(method, `an iterable${cure}`, source);
}

/** The `size` of an operator that gives one value for each. */
export function sameSize(size: number): number {
  return size;
}

/** The `outcome` of a method that returns its receiver. */
export function receiverOf(_: unknown, step: Step): unknown {
  return step.receiver;
}

/** The `args` of an operator whose `arg` is not the user's. */
export function noArgs(): [] {
  return [];
}
