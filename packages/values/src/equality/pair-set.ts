/** Small values are walked faster than their pairs could be recorded. */
const UNRECORDED_PAIRS = 32;

/** The pairs of containers that a walk over two values has met, which ends cycles and skips shared parts. */
export class PairSet {
  #unrecorded = UNRECORDED_PAIRS;
  #partners: Map<unknown, Set<unknown>> | undefined;
  readonly #history: [partners: Set<unknown>, partner: unknown][] = [];

  get size(): number {
    return this.#history.length;
  }

  /** Notes a pair, and tells whether it has yet to be walked. */
  add(a: unknown, b: unknown): boolean {
    if (this.#unrecorded-- > 0) return true;
    this.#partners ??= new Map();
    const partners = this.#partners.get(a) ?? new Set();
    if (partners.has(b)) return false;
    this.#partners.set(a, partners.add(b));
    this.#history.push([partners, b]);
    return true;
  }

  /** Forgets all but the first `size` pairs. */
  truncate(size: number): void {
    for (const [partners, partner] of this.#history.splice(size)) partners.delete(partner);
  }
}
