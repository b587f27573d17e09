import { inspect } from "@blockwise/values";
import type { Plan, Step } from "./plan.ts";

/** The key of the method by which Node's `console.log` lets an object show itself. */
export const LOGGED: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** `name(args)`, without the brackets if there are no arguments. */
export function showCall(name: string, args: readonly unknown[]): string {
  return args.length > 0 ? `${name}(${args.map((arg) => inspect(arg)).join(", ")})` : name;
}

export function argsOf({ op, arg }: Step): readonly unknown[] {
  return op.about.args?.(arg) ?? (arg === undefined ? [] : [arg]);
}

/** A step as Ruby shows it: `receiver:each_slice(2)`. */
export function showStep(step: Step): string {
  const rubyName = step.op.name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return `${inspect(step.receiver)}:${showCall(rubyName, argsOf(step))}`;
}

/** A plan as Ruby's `inspect` shows an Enumerator over it, or one of its `subclass`. */
export function showPlan(plan: Plan, subclass?: string): string {
  const whole = plan.prev ? plan.op.about.inspect?.(plan) : plan.source.inspect?.();
  const inside = (): string =>
    plan.prev ? showStep(plan) : (plan.source.describe?.(plan.arg) ?? `${inspect(plan.receiver)}:each`);
  return subclass ? `#<Enumerator::${subclass}: ${whole ?? inside()}>` : (whole ?? `#<Enumerator: ${inside()}>`);
}
