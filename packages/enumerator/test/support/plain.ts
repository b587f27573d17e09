import { Hash, List } from "@blockwise/enumerator";

/** A result as JSON, the way the Ruby side reports its own. */
export function plain(value) {
  if (value === undefined || value === null) return null;
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : String(value);
  if (value instanceof Hash) return { hash: [...value].map(plain) };
  if (value instanceof Set) return { set: [...value].map(plain) };
  if (Array.isArray(value) || value instanceof List) return [...value].map(plain);
  return value === Object(value) ? "an object" : value;
}

export const RUBY_PLAIN = `
  def plain(value)
    case value
    when Hash then { hash: value.map { plain(_1) } }
    when Set then { set: value.map { plain(_1) } }
    when Array then value.map { plain(_1) }
    when Float then value.finite? ? value : value.to_s
    when Numeric, String, nil, true, false then value
    else "an object"
    end
  end
`;

/** What `body` gives, or the name of what it raises. */
export function outcome(body) {
  try {
    return { value: plain(body()) };
  } catch (error) {
    return { error: error.name };
  }
}
