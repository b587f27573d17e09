import { from, observe, setCompileMode } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrayCalls } from "./support/array-calls.ts";
import { logged } from "./support/logged.ts";
import { outcome, plain } from "./support/plain.ts";
import { build, chains } from "./support/random-chains.ts";

const same = (value) => value;
const check = (seed, numRuns, ...property) => fc.assert(fc.property(...property), { seed, numRuns });

function inMode(mode, body) {
  const before = setCompileMode(mode);
  try {
    return body();
  } finally {
    setCompileMode(before);
  }
}

const WAYS_TO_RUN = [
  (chain, see, values) => chain.result.apply(build(chain, see, values), see),
  (chain, see, values) => [...build(chain, see, values)],
];

test("lazy equals eager", () => {
  check(1, 500, chains, (chain) => {
    const resultIf = (isLazy) => plain(chain.result.apply(build({ ...chain, isLazy }, same), same));
    expect(resultIf(true)).toEqual(resultIf(false));
  });
});

test("compiled equals plain", () => {
  check(2, 600, chains, fc.constantFrom(...WAYS_TO_RUN), (chain, run) => {
    const runIn = (mode) => inMode(mode, () => logged((see) => run(chain, see)));
    expect(runIn("always")).toEqual(runIn("off"));
  });
});

test("a run that is compiled on its way equals plain", () => {
  const long = Array.from({ length: 20_000 }, (_, i) => (i * i + (i >> 3)) % 10);
  const bounded = chains.filter((chain) => chain.kind !== "callback");
  check(3, 30, bounded, fc.constantFrom(...WAYS_TO_RUN), (chain, run) => {
    const runIn = (mode) => inMode(mode, () => JSON.stringify(logged((see) => run(chain, see, long))));
    const expected = runIn("off");
    expect([runIn("auto"), runIn("auto")].map((got) => got === expected)).toEqual([true, true]);
  });
});

test("a cursor gives what a whole run does", () => {
  check(4, 400, chains, (chain) => {
    expect([...build(chain, same)]).toEqual(build(chain, same).toArray());
  });
});

test("a size that is known is the count", () => {
  check(5, 500, chains, (chain) => {
    const built = build({ ...chain, isLazy: true }, same);
    expect([undefined, built.count()]).toContain(built.size);
  });
});

test("async equals lazy, call for call", async () => {
  const pausable = chains.filter((chain) => !["callback", "class"].includes(chain.kind));
  const law = fc.asyncProperty(pausable, async (chain) => {
    const over = (wrap) => logged((see) => chain.result.apply(chain.through(wrap(chain.source(see)), see), see));
    expect(await over(fromAsync)).toEqual(over((source) => source.lazy()));
  });
  await fc.assert(law, { seed: 6, numRuns: 500 });
});

test("what an array answers at once is what its values give one by one", async () => {
  const law = fc.asyncProperty(arrayCalls, async ({ values, on }) => {
    const settled = (result) => result?.toArray?.() ?? result;
    const whole = outcome(() => on(from(values)));
    const lazily = () => outcome(() => settled(on(from(values).lazy())));
    expect(outcome(() => on(from(() => values)))).toEqual(whole);
    expect(outcome(() => observe(same, () => on(from(values))))).toEqual(whole);
    expect([inMode("always", lazily), inMode("off", lazily)]).toEqual([whole, whole]);
    if (whole.error) return;
    expect(plain(await settled(await on(fromAsync(values))))).toEqual(whole.value);
    const chain = on(from(values).lazy());
    if (!chain?.force) return;
    expect(plain([...chain])).toEqual(whole.value);
    expect([undefined, whole.value.length]).toContain(chain.size);
  });
  await fc.assert(law, { seed: 7, numRuns: 2000 });
});
