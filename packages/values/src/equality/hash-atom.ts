// Drawn anew in each process, so that colliding keys cannot simply be looked up. No result depends on it.
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)();

const float = /* @__PURE__ */ new Float64Array(1);
const floatHalves = /* @__PURE__ */ (() => new Int32Array(float.buffer))();

const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let identityCount = 0;

/** Stirs 32 more bits into a hash. */
export function mix(hash: number, bits: number): number {
  const product = Math.imul(hash ^ bits, 0x9e3779b1);
  const stirred = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return stirred ^ (stirred >>> 13);
}

/** The hash of a value that is not compared by content. */
export function hashAtom(atom: unknown): number {
  if (typeof atom === "string") return hashString(atom);
  if (typeof atom === "number") return (atom | 0) === atom ? mix(SEED, atom) : hashFloat(atom);
  if (typeof atom === "boolean") return atom ? ~SEED : SEED + 1;
  if (typeof atom === "bigint") return ~hashString(atom.toString(16));
  if (atom === undefined || atom === null) return SEED;
  return typeof atom === "symbol" ? hashSymbol(atom) : hashIdentity(atom);
}

function hashString(text: string): number {
  let hash = SEED ^ text.length;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash;
}

function hashFloat(number: number): number {
  // NaN has many bit patterns.
  if (Number.isNaN(number)) return SEED + 2;
  float[0] = number;
  return mix(mix(SEED, floatHalves[0] as number), floatHalves[1] as number);
}

function hashSymbol(symbol: symbol): number {
  try {
    return hashIdentity(symbol);
  } catch {
    // A WeakMap refuses registered symbols, and in older engines all symbols.
    return ~hashString(String(symbol));
  }
}

function hashIdentity(value: WeakKey): number {
  let hash = identities.get(value);
  if (hash === undefined) {
    hash = mix(~SEED, ++identityCount);
    identities.set(value, hash);
  }
  return hash;
}
