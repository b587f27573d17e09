import { COUNTED, type Count, originOf, type Plan, type Step, stepsOf } from "../plan.ts";
import type { Run } from "../running/run.ts";
import { configure, settings } from "../settings.ts";
import { compileLoop, type Loop, type Runtime } from "./loop.ts";
import { compilePass, type PassMaker } from "./pass.ts";

/** Values that a shape or a site moves the plain way. Many more, and V8 would optimise the plain engine in vain. */
const HOT = 2048;
/** Plain runs, however short, after which it is compiled too. */
const OFTEN = 128;
/** A run of fewer values than this does not repay reading the text of its blocks. */
const SHORT = 32;
/** Shapes and sites kept. One more empties the cache; what is still hot soon returns. */
const CAPACITY = 2048;
/** Generated text grows with the square of a chain's length. */
const MOST_STAGES = 32;

/** The chains that have one shape and the same text in their blocks: in effect, one place in a program. */
export class Site {
  work = 0;
  loop: Loop | undefined = undefined;
  readonly passes: PassMaker[] = [];
  byText: Map<string, Site> | undefined = undefined;
}

/** The chains that have the same operators over the same layout of source. Its own loop serves their short runs. */
export class Shape extends Site {
  readonly next: Shape[] = [];
  /** How many values its latest run moved: the best guess at a run whose length cannot be told beforehand. */
  lastRun = 0;
}

let root = /* @__PURE__ */ new Shape();
let entries = 0;

function admit<Entry extends Site>(entry: Entry): Entry {
  if (++entries > CAPACITY) {
    root = new Shape();
    entries = 0;
  }
  return entry;
}

export function shapeOf(plan: Plan): Shape {
  let shape = root;
  // The codes below 4 are the layouts.
  for (; plan.prev !== undefined; plan = plan.prev)
    shape = child(shape, plan.op.id + (plan.block === undefined ? 4 : 5));
  return child(shape, plan.layout);
}

function child({ next }: Shape, code: number): Shape {
  return next[code] ?? addChild(next, code);
}

function addChild(children: Shape[], code: number): Shape {
  children[code] = admit(new Shape());
  return children[code];
}

export function siteOf(plan: Plan, shape: Shape = shapeOf(plan)): Site {
  let site: Site = shape;
  for (; plan.prev; plan = plan.prev) {
    if (!plan.block) continue;
    const text = Function.prototype.toString.call(plan.block);
    site.byText ??= new Map();
    let next = site.byText.get(text);
    if (!next) {
      next = admit(new Site());
      site.byText.set(text, next);
    }
    site = next;
  }
  return site;
}

/** Adds to a site's work, and says whether it is to be compiled. */
export function warm(site: Site, plan: Plan, work: number): boolean {
  if (site.work < HOT) site.work += work;
  return (site.work >= HOT || settings.compile === "always") && canCompile(plan);
}

function canCompile(plan: Plan): boolean {
  if (settings.canGenerate === undefined) {
    try {
      configure({ canGenerate: new Function("return true")() });
    } catch {
      // A Content-Security-Policy, or a runtime without code generation.
      configure({ canGenerate: false });
    }
  }
  return settings.canGenerate === true && stepsOf(plan).length <= MOST_STAGES;
}

/** The loop for this run, if its shape or its site has earned one. */
export function loopFor(shape: Shape, last: Step, runtime: Runtime): Loop | undefined {
  const { layout, arg } = originOf(last);
  const most = layout <= COUNTED ? (arg as Count).length : Infinity;
  if (most < SHORT && shape.loop) return shape.loop;
  const length = most < Infinity && !stopsEarly(last) ? most : Math.min(most, shape.lastRun);
  const site = length < SHORT ? shape : siteOf(last, shape);
  if (!site.loop && warm(site, last, Math.max(length === most ? length : 0, HOT / OFTEN))) {
    site.loop = compileLoop(last, runtime, shape);
  }
  return site.loop;
}

function stopsEarly(plan: Plan): boolean {
  while (plan.prev && !plan.op.done) plan = plan.prev;
  return plan.prev !== undefined;
}

export function passMakerFor(site: Site, run: Run, index: number): PassMaker {
  const slot = index * 2 + Number(run.awaits);
  site.passes[slot] ??= compilePass(run, index);
  return site.passes[slot];
}
