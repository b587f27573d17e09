import type { Row } from "../results.ts";
import { count, figure } from "./numbers.ts";

const LABELS: Readonly<Record<string, string>> = {
  hand: "hand-written loop",
  lazy: "Blockwise, lazy",
  eager: "Blockwise, eager",
  "lazy-off": "Blockwise, lazy, compiling off",
  "eager-off": "Blockwise, eager, compiling off",
  native: "array methods",
  helpers: "iterator helpers",
  "_.chain": "lodash, wrapped chain",
};

const [WIDTH, TOP, PITCH, BARS_LEFT, LONGEST_BAR] = [760, 78, 26, 240, 440];

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function bar(name: string, ns: number, index: number, slowest: number): string {
  const isOurs = name === "lazy" || name === "eager";
  const fill = isOurs ? "#cc342d" : name.endsWith("-off") ? "#e9aaa6" : name === "hand" ? "#424a53" : "#9aa4af";
  const [y, length] = [TOP + index * PITCH, Math.max(1, Math.round((ns / slowest) * LONGEST_BAR))];
  return `<g font-weight="${isOurs ? 700 : 400}">
<text x="${BARS_LEFT - 10}" y="${y + 14}" text-anchor="end">${escaped(LABELS[name] ?? name)}</text>
<rect x="${BARS_LEFT}" y="${y}" width="${length}" height="18" rx="2" fill="${fill}"/>
<text x="${BARS_LEFT + length + 8}" y="${y + 14}">${figure(ns)}</text>
</g>`;
}

/** A bar for each contender in the row, fastest first. Its own background keeps it legible on light and dark pages. */
export function drawChart(row: Row, chain: string): string {
  const bars = (Object.entries(row.ns) as [string, number][]).sort(([, a], [, b]) => a - b);
  const slowest = Math.max(...bars.map(([, ns]) => ns));
  const height = TOP + bars.length * PITCH + 14;
  const title = escaped(`${chain} over ${count(row.size)} ${row.work}`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="#ffffff" stroke="#d0d7de"/>
<text x="24" y="34" font-size="18" font-weight="700">${title}</text>
<text x="24" y="56" fill="#59636e">Nanoseconds per element on Node ${row.node}, after other chains have run. Shorter is faster.</text>
${bars.map(([name, ns], index) => bar(name, ns, index, slowest)).join("\n")}
</svg>
`;
}
