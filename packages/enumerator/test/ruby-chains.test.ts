import { startRuby } from "@blockwise/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { logged } from "./support/logged.ts";
import { outcome, RUBY_PLAIN } from "./support/plain.ts";
import { build, chains, RUBY_SOURCES } from "./support/random-chains.ts";

const ruby = await startRuby();
ruby.define(RUBY_PLAIN + RUBY_SOURCES);

const loggedByRuby = (source) => ruby.value(`$log = []; [plain(begin; ${source}; end), $log]`);

test("chains give Ruby's results, by Ruby's reads and block calls", () => {
  fc.assert(
    fc.property(chains, (chain) => {
      expect(logged((see) => chain.result.apply(build(chain, see), see))).toEqual(loggedByRuby(chain.rubyWithResult));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

// Ruby 4.0 cannot step through a chain of enumerators, and loses its size under later stages.
const lazyChains = chains.filter((chain) => chain.isLazy && !chain.ruby.includes("chain("));

test("cursors pause where Ruby's do", () => {
  const pausable = lazyChains.filter((chain) => !["callback", "class"].includes(chain.kind));
  const moves = fc.array(fc.constantFrom("next", "next", "peek", "rewind"), { maxLength: 6 });
  fc.assert(
    fc.property(pausable, moves, (chain, names) => {
      const got = logged((see) => {
        const e = build(chain, see);
        for (const name of names) see(outcome(() => e[name]()).value ?? "end");
      });
      const steps = names.map((name) => `see((e.${name} rescue "end"))`).join("; ");
      expect(got).toEqual(loggedByRuby(`e = ${chain.ruby}; ${steps}; nil`));
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("sizes are Ruby's, and read nothing", () => {
  fc.assert(
    fc.property(lazyChains, (chain) => {
      expect(logged((see) => build(chain, see).size)).toEqual(loggedByRuby(`${chain.ruby}.size`));
    }),
    { seed: 3, numRuns: 300 },
  );
});
