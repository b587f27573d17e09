import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { libraryEntries, read, type Sighting } from "@blockwise/manual";
import { type Browser, chromium } from "playwright-core";
import { whileServing } from "./server.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launchChromium(): Promise<Browser> {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const executablePath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error(`the browser tests need one of these on PATH: ${NAMES.join(", ")}`);
  return chromium.launch({ executablePath, args: FLAGS });
}

export interface Visit {
  /** A project in which the libraries are installed. The page loads their files as they are, with no bundler. */
  readonly project: string;
  readonly scripts: readonly string[];
  readonly mode: "auto" | "always";
  readonly allowsEval: boolean;
}

/** What `programs/page.js` reports. */
export interface PageReport {
  readonly runs: readonly { readonly sightings: Sighting[]; readonly error?: string }[];
  /** How the libraries' calls of `new Function` ended. */
  readonly generated: { readonly made: number; readonly refused: number };
  readonly evalOutcome: string;
}

export function runInPage(browser: Browser, visit: Visit): Promise<PageReport> {
  const files = filesOf(visit);
  const policy = `default-src 'none'; script-src 'self' 'nonce-imports'${visit.allowsEval ? " 'unsafe-eval'" : ""}`;
  return whileServing(
    ({ url = "/" }, response) => {
      const installed = join(visit.project, "node_modules", new URL(url, "file:").pathname);
      const body =
        files.get(url) ?? (url.endsWith(".js") && existsSync(installed) ? readFileSync(installed) : undefined);
      const type = url === "/" ? "text/html" : "text/javascript";
      response.writeHead(body ? 200 : 404, {
        "content-type": `${type}; charset=utf-8`,
        "content-security-policy": policy,
      });
      response.end(body);
    },
    async (url) => {
      const page = await browser.newPage();
      page.on("pageerror", (error) => console.error(error));
      await page.goto(url);
      // The page runs everything itself, since code sent in from outside is exempt from its policy.
      const report = await page.locator("output").textContent({ timeout: 180_000 });
      await page.close();
      return JSON.parse(report ?? "");
    },
  );
}

function filesOf({ scripts, mode }: Visit): Map<string, string> {
  const specifiers = [
    ...libraryEntries.map(({ specifier }) => specifier),
    "@blockwise/values/internal",
    "@blockwise/control/internal",
  ];
  const imports = Object.fromEntries(
    specifiers.map((specifier) => {
      const [scope, name, entry = "index"] = specifier.split("/");
      return [specifier, `/${scope}/${name}/dist/${entry}.js`];
    }),
  );
  const page = `<!doctype html>
    <script type="importmap" nonce="imports">${JSON.stringify({ imports: { ...imports, "js-tokens": "/js-tokens/index.js" } })}</script>
    <body data-scripts="${scripts.length}" data-mode="${mode}"><script type="module" src="/page.js"></script>`;
  return new Map([
    ["/", page],
    ["/page.js", read("tooling/release/programs/page.js")],
    ...scripts.map((script, index): [string, string] => [`/script-${index}.js`, script]),
  ]);
}
