// Real test runners and libraries, on the installed tarballs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { read } from "@blockwise/manual";
import { beforeAll, describe, expect, test } from "vitest";
import { installLibraries } from "../src/project.ts";
import { run, scratchFolder } from "../src/shell.ts";

const TOOLS = [
  "jest@30.5.2",
  "vitest@4.1.12",
  "vite@8.4.4",
  "lodash@4.18.1",
  "es-toolkit@1.54.0",
  "react@19.3.1",
  "react-dom@19.3.1",
  "@vue/reactivity@3.5.48",
];

const project = await installLibraries(scratchFolder());
await run(project, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts", ...TOOLS]);

const IMPORTS = {
  "@blockwise/enumerator": "{ from, range, Hash }",
  "@blockwise/enumerator/async": "{ fromAsync }",
  "@blockwise/values": "{ ValueMap, ValueSet }",
};

const RUNNERS = {
  vitest: {
    file: "user.test.mjs",
    load: ([specifier, names]) => `import ${names} from "${specifier}";`,
    tester: read("tooling/release/programs/tester.js"),
    args: ["run", "--globals", "--update", "--reporter=json", "--reporter=default", "--outputFile=report.json"],
  },
  jest: {
    file: "user.test.cjs",
    load: ([specifier, names]) => `const ${names} = require("${specifier}");`,
    tester: 'expect.addEqualityTesters([require("@blockwise/values").equalityTester]);',
    args: ["--config={}", "--testRegex=user.test.cjs$", "--no-cache", "-u", "--json", "--outputFile=report.json"],
  },
};

const ENGINE = /hunter2|blockwiseChain|\bprev\b|\bstages\b/;

describe.each(Object.entries(RUNNERS))("%s", (name, { file, load, tester, args }) => {
  async function reportOf(title, setUp, filter) {
    const folder = join(project, `${name}-${title}`);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    const program = read("tooling/release/programs/assertions.js");
    writeFileSync(join(folder, file), [...Object.entries(IMPORTS).map(load), setUp, program].join("\n"));
    // Some of its tests are meant to fail.
    const printed = await run(folder, [join(project, "node_modules/.bin", name), ...args, "-t", filter]).catch(String);
    const { testResults } = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
    const tests = testResults[0].assertionResults.filter(({ status }) => /passed|failed/.test(status));
    const [snapshot] = readdirSync(join(folder, "__snapshots__"));
    // A failure is followed by the lines of the test around it.
    const [, ...failures] = printed.replace(/^.*\d+ ?\|.*$/gm, "").split(/^ +(?:●|FAIL .* >) /m);
    return { tests, failures, snapshot: readFileSync(join(folder, "__snapshots__", snapshot), "utf8") };
  }

  let taught: Awaited<ReturnType<typeof reportOf>>;
  let untaught: typeof taught;
  beforeAll(async () => {
    taught = await reportOf("taught", tester, ".");
    // Left to itself, a runner reads two iterables until they differ.
    untaught = await reportOf("untaught", "", "^(?!passes: endless)");
  });

  test("with equalityTester, equal values pass and unequal ones fail", () => {
    expect(taught.tests.length).toBeGreaterThan(50);
    expect(taught.tests.filter(({ title, status }) => title.startsWith("passes") !== (status === "passed"))).toEqual(
      [],
    );
  });

  test("a failure shows both sides", () => {
    expect(taught.failures.length).toBeGreaterThan(25);
    // Vitest lists the titles of equal failures together, and prints the text once, under the last.
    const printed = taught.failures.filter((text) => name !== "vitest" || text.trim().includes("\n"));
    expect(printed.length).toBeGreaterThan(taught.failures.length / 2);
    for (const failure of printed) {
      // Vitest compares lines only if both sides are native, or neither is. Otherwise it prints each whole.
      if (name === "vitest" && /^.*(?<!nested \w+) another native one/.test(failure)) {
        expect(failure).toMatch(/^- Expected:$.*97.*^\+ Received:$.*41/ms);
      } else {
        expect(failure).toMatch(/^ *(-|Expected).*97/m);
        expect(failure).toMatch(/^ *(\+|Received).*41/m);
      }
    }
  });

  test("without it, twins still pass and unequal values still fail", () => {
    const wrong = untaught.tests.filter(({ title, status }) => title.startsWith("passes") !== (status === "passed"));
    expect(wrong.filter(({ title }) => !/native twin|manual/.test(title))).toEqual([]);
  });

  test("no printer crashes, or shows the engine", () => {
    for (const { failures, snapshot } of [taught, untaught]) {
      expect(failures.filter((failure) => /TypeError|RangeError/.test(failure) || ENGINE.test(failure))).toEqual([]);
      expect(snapshot).toMatch(/"41\.\.".*#<Enumerator>.*#<AsyncEnumerator>/s);
      expect(snapshot).not.toMatch(ENGINE);
    }
  });
});

describe("libraries", () => {
  const require = createRequire(join(project, "main.js"));
  const { from, range, Hash } = require("@blockwise/enumerator");
  const tally = (key) => from([[key], [key]]).tally();

  test.each(["lodash", "es-toolkit"])("%s compares and copies Lists and Hashes", (name) => {
    const { isEqual, cloneDeep } = require(name);
    expect([isEqual(tally(1), tally(1)), isEqual(tally(1), tally(2))]).toEqual([true, false]);
    expect([...cloneDeep(tally(1))]).toEqual([[[1], 2]]);
    const upTo = (n) => range(1, n).sort();
    expect([isEqual(upTo(2), cloneDeep(upTo(2))), isEqual(upTo(2), upTo(3))]).toEqual([true, false]);
  });

  test("lodash reads a List by index", () => {
    expect(require("lodash").chunk(range(1, 3).sort(), 2)).toEqual([[1, 2], [3]]);
  });

  test("React renders a List and a lazy chain", () => {
    const { createElement } = require("react");
    for (const numbers of [range(1, 2), range(1, 2).lazy()]) {
      const items = numbers.map((n) => createElement("li", { key: n }, n));
      const html = require("react-dom/server").renderToString(createElement("ul", null, items));
      expect(html).toBe("<ul><li>1</li><li>2</li></ul>");
    }
  });

  test("Vue follows a Hash, and steps through a read-only chain", () => {
    const { computed, reactive, readonly } = require("@vue/reactivity");
    const hash = reactive(new Hash([[[0], 1]]));
    const seen = computed(() => [hash.fetch([0]), hash.includes([1]), hash.count()]);
    expect(seen.value).toEqual([1, false, 1]);
    hash.set([0], 2).set([1], 3);
    expect(seen.value).toEqual([2, true, 2]);
    const letters = readonly(from(["a", "a", "b"]).lazy().uniq());
    expect([letters.next(), letters.next()]).toEqual(["a", "b"]);
  });
});
