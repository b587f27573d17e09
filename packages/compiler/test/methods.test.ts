import { compile } from "@blockwise/compiler";
import { Enumerable, Enumerator, Hash, Lazy, List, range } from "@blockwise/enumerator";
import { describe, expect, test } from "vitest";
import { effectsOf, IMPORTS } from "./support/run.ts";

const namesOf = (...prototypes) => [...new Set(prototypes.flatMap(Object.getOwnPropertyNames))];
const COMMON = [Enumerable.prototype, Enumerator.prototype];

const RECEIVERS = {
  "from(xs)": namesOf(...COMMON),
  "from(new Set(xs)).lazy()": namesOf(...COMMON, Lazy.prototype),
  "from(xs).map((n) => n + 1)": namesOf(Enumerable.prototype, List.prototype),
  "from(xs).tally()": namesOf(Enumerable.prototype, Hash.prototype),
  "range(1, 4)": namesOf(...COMMON, Object.getPrototypeOf(range(1))),
};

const BLOCK = "(...all) => log(all).flat(2).length + all.flat(2)[0] % 3 - 1";
const ARGUMENTS = [
  "",
  "2",
  "two",
  '"-"',
  "[7, 1]",
  "[7], range(1, 2)",
  BLOCK,
  "pair",
  "(n) => n > 2",
  "1, -2",
  `two, ${BLOCK}`,
];
const FEW = ["", "two", "pair"];

/** These need chance held still, to give the same twice. */
const RANDOM = { sample: ["still", "2, still"], shuffle: ["still"] };

/** A program that makes one call of the method after another, and logs what each does. */
function programFor(receiver, name, around, lists = ARGUMENTS) {
  const calls = (Object.hasOwn(RANDOM, name) ? RANDOM[name] : lists).map(
    (args) => `attempt(() => ${receiver}.${name}(${args}));`,
  );
  return `${IMPORTS}const xs = [3, 1, 4, 1], two = 2, still = { random: () => 0.4 };
let pair = (n) => [n, 1];
const attempt = (call) => { try { log(${around}); } catch (error) { log(error); } };
${calls.join("\n")}`;
}

async function agrees(source) {
  const { code, sites } = compile(source);
  for (const site of sites) expect(site.compiled || site.reason, source).toBeTruthy();
  const effects = await effectsOf(source);
  expect(await effectsOf(code), source).toEqual(effects);
  expect(effects.at(-1), source).toBe("result undefined");
  return { sites, effects };
}

describe.each(Object.entries(RECEIVERS))("on %s", (receiver, names) => {
  // With a block that logs nothing, these would never end.
  const methods = names.filter((name) => name !== "cycle");

  test("every method compiles or gives a reason, and agrees with the library", async () => {
    const compiling = [];
    for (const name of methods) {
      const { sites } = await agrees(programFor(receiver, name, "call()"));
      expect(sites.length).toBeGreaterThan(0);
      if (sites.some((site) => site.compiled)) compiling.push(name);
    }
    expect(compiling.length).toBeGreaterThan(methods.length / 4);
  });

  test("under observe, a compiled chain reports the same events", async () => {
    const observed = "observe((event) => events.push(JSON.stringify(event)), call), events.splice(0).join()";
    let reporting = 0;
    for (const name of methods) {
      const source = programFor(receiver, name, observed, FEW).replace("const xs", "const events = [], xs");
      if ((await agrees(source)).effects.join().includes('"type":')) reporting++;
    }
    // Half of a lazy chain's methods only add a step, and report nothing.
    expect(reporting).toBeGreaterThan(methods.length / 3);
  });
});
