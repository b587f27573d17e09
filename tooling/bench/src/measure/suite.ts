import type { Options } from "../options.ts";
import type { Row } from "../results.ts";
import { agree } from "../work/answer.ts";
import type { Suite } from "../work/suites.ts";
import { inChild, type Runtime } from "./child.ts";
import type { Assignment, Timed } from "./worker.ts";

/** Times the chosen contenders of a suite at one size, one process after another, and checks that they agree. */
export function measureSuite(runtime: Runtime, suite: Suite, size: number, options: Options): Row[] {
  const works = suite.works.filter((work) => options.only.test(work));
  if (works.length === 0) return [];
  const timings = suite.contenders
    .filter(({ name }) => name === "hand" || (options.peers?.includes(name) ?? true))
    .filter(({ leastNode = 0 }) => runtime.major >= leastNode)
    .flatMap(({ name, file, kind }) => {
      const argument: Assignment = { folder: suite.folder, file, works, size, isQuick: options.isQuick };
      const child = { script: "measure/worker.js", argument, isCompiling: kind !== "uncompiled" };
      return inChild<Timed[]>(runtime, child).map((timed) => ({ ...timed, name }));
    });
  return works.map((work) => {
    const ofWork = timings.filter((timing) => timing.work === work);
    requireAgreement(`${work} at ${size}`, ofWork);
    return { node: runtime.major, work, size, ns: Object.fromEntries(ofWork.map(({ name, ns }) => [name, ns])) };
  });
}

export function requireAgreement(what: string, [first, ...rest]: { name: string; answer: Timed["answer"] }[]): void {
  const wrong = first && rest.find(({ answer }) => !agree(first.answer, answer));
  if (wrong) throw new Error(`${what}: ${wrong.name} gave ${wrong.answer}, but ${first.name} gave ${first.answer}`);
}
