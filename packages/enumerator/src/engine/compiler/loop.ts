import { COUNTED, INDEXED, type Origin, originOf, PULLED, PUSHED, type Step, stepsOf } from "../plan.ts";
import { evaluate, type Flow, stageText } from "./stage-text.ts";

/** Does what a `Fold` does, for every chain of one shape. */
export type Loop = (last: Step) => unknown;

/** What a generated loop calls in the plain engine. */
export type Runtime = Record<"drive" | "pour" | "recordRun", (...args: never[]) => unknown>;

/** How each layout of source is read; `body` takes `x0` through the stages, and `push0` is the same as a function. */
const READ: Record<Origin["source"]["layout"], (body: string) => string> = {
  [INDEXED]: (body) => `const items = origin.arg; while (moves < items.length) { const x0 = items[moves++]; ${body} }`,
  // `trunc` hands back a small integer where the field may hold it as a double.
  [COUNTED]: (body) => `const { length } = origin.arg, stride = Math.trunc(origin.arg.stride);
    for (let at = Math.trunc(origin.arg.first); moves < length; at += stride) { const x0 = at; moves++; ${body} }`,
  [PULLED]: (body) => `const iterator = origin.source.open(origin.arg); let open = false;
    try {
      for (;; moves++) {
        open = false; const next = iterator.next(reply);
        if (next.done) { returned = next.value; break; }
        open = true; const x0 = next.value; ${body}
      }
    } finally { if (open) iterator.return?.(); }`,
  [PUSHED]: () => "returned = drive(origin, (x) => (moves++, push0(x)), () => reply);",
};

/** Writes a whole run as one function, with every stage's state in a local variable. */
export function compileLoop(last: Step, runtime: Runtime, shape: unknown): Loop {
  const steps = stepsOf(last);
  const { layout } = originOf(last).source;
  const end = steps.length - 1;
  const forEach = (text: (step: Step, n: number) => string | false | undefined): string =>
    steps.map((step, n) => text(step, n) || "").join("\n");

  const flowLeavingBy = (exit: string): Flow => ({
    asked: () => "",
    leave: () => "",
    echo: (reply) => `reply = ${reply};`,
    halt: (n) => `halted = ${n}; ${exit};`,
    spread: (n, values) => `if (Array.isArray(${values})) {
        for (let at = 0; at < ${values}.length; at++) { const x${n} = ${values}[at]; ${stageText(steps, n, flowLeavingBy(exit))} }
      } else if (pour(${values}, push${n})) ${exit};`,
  });
  const needsPush = (n: number): boolean | undefined =>
    n === 0 ? layout === PUSHED : Boolean(steps[n - 1]?.op.flush) || steps[n - 1]?.op.spreads;

  const bind = steps.map((_, n) => `const p${end - n} = ${n === 0 ? "last" : `p${end - n + 1}.prev`};`).join(" ");
  const start = forEach(
    ({ op }, n) => `const b${n} = p${n}.block, s${n} = ${op.start ? `o${n}.start(p${n}.arg)` : "undefined"};
      ${op.done ? `if (o${n}.done(s${n})) halted = ${n};` : ""}`,
  );
  const pushes = forEach(
    (_, n) =>
      needsPush(n) &&
      `const push${n} = (x${n}) => { ${stageText(steps, n, flowLeavingBy("return true"))} return false; };`,
  );
  const read = `reading: if (halted < 0) { ${READ[layout](stageText(steps, 0, flowLeavingBy("break reading")))} }`;
  const flush = forEach(({ op }, n) => op.flush && `if (halted < ${n}) pour(o${n}.flush(s${n}), push${n + 1});`);
  const guarded = steps.reduceRight(
    (body, { op }, n) => (op.close ? `try { ${body} } finally { o${n}.close(s${n}); }` : body),
    `${read} ${flush}`,
  );

  return evaluate(
    steps,
    { ...runtime, shape },
    `return function loop(last) {
      ${bind} const origin = p0.prev;
      let halted = -1, moves = 0, reply, returned;
      ${start} ${pushes} ${guarded}
      recordRun(shape, moves);
      return o${end}.finish(s${end}, halted < 0 ? returned : undefined, last);
    };`,
  );
}
