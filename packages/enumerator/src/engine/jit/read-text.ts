import { COUNTED, INDEXED, PUSHED, type Step } from "../plan.ts";

/** Values read between two copies of the last stage's state. */
const STRETCH = 512;

/** Reads the source. `body` gives the text that takes `x0` through the stages, and leaves by `exit` if one halts. */
export function readText(steps: readonly Step[], layout: number, body: (exit: string) => string): string {
  if (layout === PUSHED) {
    return `const gate = new Gate(); returned = gate.drive(origin, (x0) => {
      if (gate.isShut) gate.refuse(); moves++; ${body("gate.stop()")} return reply; });`;
  }
  const repeat = (read: string): string => inStretches(steps, `${read} moves++; ${body("break reading")}`);
  if (layout === INDEXED) return repeat("if (moves >= arg.length) break reading; const x0 = arg[moves];");
  if (layout === COUNTED) {
    // `trunc` hands back a small integer where the field may hold it as a double.
    return `const { length } = arg, stride = Math.trunc(arg.stride); let next = Math.trunc(arg.first);
      ${repeat("if (moves >= length) break reading; const x0 = next; next += stride;")}`;
  }
  return `const iterator = origin.source.open(arg); let open = false;
    try { ${repeat(`open = false; const next = iterator.next(reply);
      if (next.done) { returned = next.value; break reading; }
      open = true; const x0 = next.value;`)}
    } catch (error) { closeAndThrow(error, closeIterator, open ? iterator : undefined); }
    if (open) iterator.return?.();`;
}

/**
 * Repeats `step` until it breaks out of `reading`. V8 optimises a long loop while it runs, when the state is already on
 * the heap, and a total there is stored and loaded for each value. A copy made inside the loop stays in registers.
 */
function inStretches(steps: readonly Step[], step: string): string {
  const state = `s${steps.length - 1}`;
  const fields = steps.at(-1)?.op.fields;
  // What a stage spreads may reach the last one through a closure, which would miss the copy.
  if (!fields || steps.some(({ op }) => op.spreads)) return `reading: for (;;) { ${step} }`;
  return `for (let kept = ${state}, hasMore = true; hasMore; ) {
    const ${state} = { ${fields.map((field) => `${field}: kept.${field}`)} }; hasMore = false;
    reading: { for (const pause = moves + ${STRETCH}; moves < pause; ) { ${step} } hasMore = true; }
    ${fields.map((field) => `kept.${field} = ${state}.${field};`).join(" ")}
  }`;
}
