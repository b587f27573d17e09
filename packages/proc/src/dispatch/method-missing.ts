import { badArgument, isObject, prototypeChain, requireFunction } from "@blockwise/values/internal";
import type { Callable } from "../procs/types.ts";
import type { Members } from "./lookup.ts";

/** Names that the language and its tools probe for. An answer would make a thenable, or change how it prints and sorts. */
const PROBED = ["then", "toJSON", "inspect", "compareTo"];

type Handler<View, R> = (this: View, name: string, args: unknown[]) => R;

/**
 * A view of `target` on which calling an unknown method calls the handler instead.
 * @ruby method_missing
 * @example
 * const html = withMethodMissing({}, (name, [text]) => `<${name}>${text}</${name}>`);
 * html.em?.("hi"); // => "<em>hi</em>"
 */
export function withMethodMissing<T extends object, R>(
  target: T,
  handler: Handler<T, R>,
): T & Record<string, (...args: unknown[]) => R>;
export function withMethodMissing<View extends object>(target: Partial<View>, handler: Handler<View, unknown>): View;
export function withMethodMissing(target: object, handler: Handler<object, unknown>): object {
  if (!isObject(target)) throw badArgument("withMethodMissing", "an object", target);
  requireFunction("withMethodMissing", handler);
  const needsTarget = hasHiddenState(target);
  const standIns = new WeakMap<object, unknown>();
  const onTarget = (member: Callable): unknown => {
    const apply = (_: unknown, self: unknown, args: unknown[]): unknown => {
      const result = member.apply(self === view ? target : self, args);
      return result === target ? view : result;
    };
    return standIns.get(member) ?? standIns.set(member, new Proxy(member, { apply })).get(member);
  };

  const view: object = new Proxy(target, {
    get(_, name, receiver) {
      if (typeof name === "string" && !(name in target) && !PROBED.includes(name)) {
        return (...args: unknown[]) => handler.call(receiver, name, args);
      }
      if (!needsTarget || Object.hasOwn(target, name)) return Reflect.get(target, name, receiver);
      const member = (target as Members)[name];
      return typeof member === "function" && name !== "constructor" ? onTarget(member as Callable) : member;
    },
    set: (_, name, value, receiver) => Reflect.set(target, name, value, needsTarget ? target : receiver),
  });
  return view;
}

/** Private fields, compiled or not, and a built-in's slots are out of a proxy's reach: such methods need the target. */
function hasHiddenState(target: object): boolean {
  return prototypeChain(target).some(
    ({ constructor: Class }) =>
      typeof Class === "function" &&
      Class !== Object &&
      /\.#|_private|PrivateField|\[native code\]/.test(String(Class)),
  );
}
