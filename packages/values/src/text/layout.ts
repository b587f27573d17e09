import { isInstance } from "../built-ins.ts";
import { keysOf, kindOf } from "../equality/content.ts";
import { type AnyFunction, isNil, isObject } from "../guards.ts";
import { isClass } from "../patterns/is-class.ts";
import { dateLiteral, nameLiteral, numberLiteral, printable, stringLiteral } from "./literals.ts";

/** A value inside a container, and the text that goes before it. */
export type Item = readonly [before: string, value: unknown];

/** How a container is written. */
export interface Layout {
  readonly open: string;
  readonly items: Iterator<Item>;
  readonly close: string;
}

/** A value's whole text, or a container's layout. */
export function layoutOf(value: unknown): string | Layout {
  if (!isObject(value)) return primitiveText(value);
  if (typeof value === "function") return functionText(value as AnyFunction);
  if (isInstance(value, Error)) return errorText(value);

  const kind = kindOf(value);
  if (kind === "RegExp") return printable(String(value));
  if (kind === "Date") return dateLiteral(value as Date);
  if (kind === "Map") return { open: "{", items: entries(value as Map<unknown, unknown>), close: "}" };
  if (kind === "Object") return { open: "{", items: fields(value, "", label), close: "}" };
  if (kind === undefined) {
    const items = fields(value, " ", (key) => `@${printable(String(key))}=`);
    return { open: `#<${className(value)}`, items, close: ">" };
  }
  return { open: kind === "Array" ? "[" : `${kind}[`, items: elements(value as Iterable<unknown>), close: "]" };
}

export function className(object: object): string {
  const prototype = Object.getPrototypeOf(object);
  return printable(String(prototype?.constructor?.name || prototype?.[Symbol.toStringTag] || "Object"));
}

function primitiveText(value: unknown): string {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "number") return numberLiteral(value);
  if (typeof value === "symbol") return `:${nameLiteral(value.description ?? "")}`;
  return isNil(value) ? "nil" : String(value);
}

function functionText(fn: AnyFunction): string {
  const name = typeof fn.name === "string" ? printable(fn.name) : "";
  if (isClass(fn)) return name || "#<Class>";
  return name ? `#<Proc: ${name}>` : "#<Proc>";
}

function errorText(error: Error): string {
  const name = error.name === "Error" ? className(error) : printable(String(error.name));
  const message = String(error.message);
  if (message === "") return name;
  return printable(message) === message ? `#<${name}: ${message}>` : `#<${name}:${stringLiteral(message)}>`;
}

function label(key: string | symbol): string {
  return typeof key === "string" ? `${nameLiteral(key)}: ` : `${primitiveText(key)} => `;
}

function* elements(values: Iterable<unknown>): Iterator<Item> {
  let separator = "";
  for (const value of values) {
    yield [separator, value];
    separator = ", ";
  }
}

function* entries(map: Map<unknown, unknown>): Iterator<Item> {
  let separator = "";
  for (const [key, value] of map) {
    yield [separator, key];
    yield [" => ", value];
    separator = ", ";
  }
}

function* fields(object: object, lead: string, labelOf: (key: string | symbol) => string): Iterator<Item> {
  let separator = lead;
  for (const key of keysOf(object)) {
    yield [separator + labelOf(key), Reflect.get(object, key)];
    separator = ", ";
  }
}
