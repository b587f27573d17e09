import { badArgument, isNil, prototypeChain } from "@blockwise/values/internal";
import { isProc, SIGNATURE, withMembers } from "../procs/members.ts";
import type { Callable, Lambda } from "../procs/types.ts";
import { enforce } from "../signatures/enforce.ts";
import { readSignature } from "../signatures/read.ts";
import { hasMember, type Members, requireName, requireOperator } from "./lookup.ts";
import type { MemberOf, NameOf } from "./types.ts";

/** A lambda that calls the method `F` on a `T`. */
export type Method<T, F> = Lambda<F> & {
  readonly name: string;
  readonly receiver: T;
  /** The class that defines it, or the object itself for a method of its own. */
  readonly owner: object;
  /** The method that it overrides, if any. */
  readonly superMethod: Method<T, F> | undefined;
  /** The method without its receiver. */
  unbind(): UnboundMethod<T, F>;
};

/** A method that waits for a receiver. */
export interface UnboundMethod<T, F> extends Pick<Method<T, F>, "name" | "owner" | "arity" | "parameters"> {
  /** Attaches it to another instance of its owner. */
  bind<Other>(receiver: Other): Method<Other, F>;
}

/** A method's code, and the link of the prototype chain that holds it. */
interface Definition {
  readonly name: PropertyKey;
  readonly body: Callable;
  readonly holder: object;
}

/**
 * An object's method as a lambda that remembers its receiver.
 * @ruby method
 * @example
 * const seen = new Set([2, 3]);
 * from([1, 2, 3]).select(method(seen, "has")); // => [2, 3]
 * method(seen, "has").owner === Set; // => true
 */
export function method<T, K extends NameOf<T>>(object: T, name: K): Method<T, MemberOf<T, K>>;
export function method(object: unknown, name: PropertyKey): unknown {
  requireName("method", name);
  const member = (object as Members | undefined)?.[name];
  const isOperator = member === undefined && !hasMember(object, name);
  // An operator, or what a method-missing handler answers, is defined nowhere: it counts as the class's.
  const holder = holderOf(object, name) ?? Object.getPrototypeOf(Object(object)) ?? object;
  const body = isOperator ? requireOperator(object, name) : asBody(member, name, holder);
  return bind({ name, body, holder }, object);
}

function holderOf(start: unknown, name: PropertyKey): object | undefined {
  return prototypeChain(start).find((link) => Object.hasOwn(link, name));
}

/** A property acts as Ruby's attribute reader: it is read anew at each call. */
function asBody(member: unknown, name: PropertyKey, holder: object): Callable {
  if (typeof member === "function") return member as Callable;
  return function (this: unknown) {
    return Reflect.get(Object.hasOwn(Object(this), name) ? Object(this) : holder, name, this);
  };
}

function bind(definition: Definition, receiver: unknown): Callable {
  const { body, holder } = definition;
  const signature = isProc(body) ? body[SIGNATURE] : readSignature(body);
  const call: Callable = (...args) => Reflect.apply(body, receiver, args);
  // A proc binds its own arguments, and a native method's `length` says nothing of the optional ones.
  const isChecked = !isProc(body) && signature.origin === "text";
  const bound = withMembers(isChecked ? enforce(call, signature, true) : call, signature, true);

  const name = String(definition.name);
  const owner = Object.hasOwn(holder, "constructor") ? holder.constructor : holder;
  const { arity, parameters } = bound;
  const unbind = (): object => ({
    name,
    owner,
    arity,
    parameters,
    bind: (other: unknown) => rebind(definition, other),
  });
  return Object.defineProperties(Object.assign(bound, { receiver, owner, unbind }), {
    name: { value: name },
    superMethod: { get: () => superMethod(definition, receiver) },
  });
}

function rebind(definition: Definition, receiver: unknown): Callable {
  const { holder } = definition;
  // A class's method needs an instance; a plain object's or a mixin's, like a module's in Ruby, takes anything.
  const isOfClass = holder.constructor?.prototype === holder && holder !== Object.prototype;
  if (isOfClass ? prototypeChain(receiver).includes(holder) : !isNil(receiver)) return bind(definition, receiver);
  throw badArgument("bind", isOfClass ? `an instance of ${holder.constructor.name}` : "a receiver", receiver);
}

function superMethod({ name, holder: overriding }: Definition, receiver: unknown): Callable | undefined {
  const holder = holderOf(Object.getPrototypeOf(overriding), name);
  return holder && bind({ name, holder, body: asBody(Reflect.get(holder, name, receiver), name, holder) }, receiver);
}
