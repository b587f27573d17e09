import { closest } from "../errors/closest.ts";
import { quote, UsageError } from "../errors/errors.ts";
import { DEMOS, type Listed } from "./catalogue.ts";
import { type Screen, showDemo } from "./page.ts";

export interface DemoOptions {
  readonly name: string | undefined;
  readonly list: boolean;
}

/** Shows or lists one demo, or all of them. */
export async function runDemo({ name, list }: DemoOptions, screen: Screen): Promise<void> {
  const demos = name === undefined ? DEMOS : [demoNamed(name)];
  for (const [index, demo] of demos.entries()) {
    if (list) screen.line(screen.paint("bold", demo.name.padEnd(12)) + demo.summary);
    else {
      if (index > 0) screen.line();
      await showDemo(demo, screen);
    }
  }
}

function demoNamed(name: string): Listed {
  const demo = DEMOS.find((each) => each.name === name);
  if (demo) return demo;
  const names = DEMOS.map((each) => each.name);
  const meant = closest(name, names);
  throw new UsageError(`no demo is named ${quote(name)}; ${meant ? `did you mean ${meant}?` : "see demo --list"}`);
}
