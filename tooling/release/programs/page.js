// Runs in the browser: imports each of the page's scripts in turn, and writes what happened into an <output>.
import { setCompileMode } from "@blockwise/enumerator";

const { scripts, mode } = document.body.dataset;

let evalOutcome = "allowed";
try {
  new Function("");
} catch (error) {
  evalOutcome = error.name;
}

const generated = { made: 0, refused: 0 };
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    try {
      const made = new target(...args);
      generated.made++;
      return made;
    } catch (error) {
      generated.refused++;
      throw error;
    }
  },
});

const runs = [];
for (let index = 0; index < Number(scripts); index++) {
  const run = { sightings: [] };
  runs.push(run);
  globalThis.$saw = (...sighting) => run.sightings.push(sighting);
  setCompileMode(mode);
  await import(`/script-${index}.js`).catch((error) => {
    run.error = String(error?.stack ?? error);
  });
}

const output = document.createElement("output");
output.textContent = JSON.stringify({ runs, generated, evalOutcome });
document.body.append(output);
