import { badArgument } from "@blockwise/values/internal";
import { type Parameter, type Signature, signatureFrom } from "./signature.ts";

const KIND = /^(req|opt|rest|keyreq|key|keyrest)$/;
const RUBY_ORDER = /^(req,)*(opt,)*(rest,)?(req,)*(keyreq,|key,)*(keyrest,)?$/;

/** The signature for a `{ parameters }` option, which must be one that Ruby could spell. */
export function statedSignature(caller: string, parameters: readonly Parameter[]): Signature {
  if (!Array.isArray(parameters)) throw badArgument(caller, "parameters as an array of [kind, name]", parameters);
  const names = new Set<string | undefined>();
  for (const parameter of parameters) {
    if (!isParameter(parameter)) {
      throw badArgument(caller, "[kind, name], the kind being req, opt, rest, keyreq, key or keyrest", parameter);
    }
    const [, name] = parameter;
    // As in Ruby, a name that starts with an underscore is unused, and may repeat.
    if (name && name[0] !== "_" && names.has(name)) throw badArgument(caller, "each parameter name once", name);
    names.add(name);
  }
  const kinds = parameters.map(([kind]) => kind);
  if (!RUBY_ORDER.test(kinds.map((kind) => `${kind},`).join(""))) {
    throw badArgument(caller, "parameters in the order req, opt, one rest, req, keyreq or key, one keyrest", kinds);
  }
  // Ruby lists required keywords before optional ones, however they were written.
  const rank = ([kind]: Parameter): number => ["key", "keyrest"].indexOf(kind);
  return signatureFrom(
    [...parameters].sort((a, b) => rank(a) - rank(b)),
    "stated",
  );
}

function isParameter(value: unknown): value is Parameter {
  if (!Array.isArray(value) || value.length > 2 || !KIND.test(value[0])) return false;
  const [kind, name] = value;
  return typeof name === "string" || (name === undefined && kind !== "key" && kind !== "keyreq");
}
