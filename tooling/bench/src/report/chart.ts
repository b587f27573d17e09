import { type Row, ratioOf } from "../results.ts";
import { OURS, PLAIN } from "../work/contenders.ts";
import { figure } from "./numbers.ts";

const [WIDTH, TOP, HEADING, PITCH, BARS_LEFT, LONGEST_BAR] = [760, 44, 44, 24, 180, 500];

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function bar(name: string, ratio: number, slowest: number, y: number): string {
  const isOurs = OURS.some((ours) => ours.name === name);
  const fill = isOurs ? "#cc342d" : name === PLAIN.name ? "#424a53" : "#9aa4af";
  const length = Math.max(1, Math.round((ratio / slowest) * LONGEST_BAR));
  return `<g font-weight="${isOurs ? 700 : 400}">
<text x="${BARS_LEFT - 10}" y="${y + 14}" text-anchor="end">${escaped(name)}</text>
<rect x="${BARS_LEFT}" y="${y}" width="${length}" height="18" rx="2" fill="${fill}"/>
<text x="${BARS_LEFT + length + 8}" y="${y + 14}">${figure(ratio)}×</text>
</g>`;
}

/** A heading, and a bar for each contender in the row, fastest first. */
function panel(row: Row, top: number): string {
  const bars = Object.keys(row.ms)
    .map((name) => ({ name, ratio: ratioOf(row, name) as number }))
    .sort((a, b) => a.ratio - b.ratio);
  const slowest = Math.max(...bars.map(({ ratio }) => ratio));
  return `<text x="24" y="${top + 28}" font-size="16" font-weight="700">${escaped(row.title)}</text>
${bars.map(({ name, ratio }, index) => bar(name, ratio, slowest, top + HEADING + index * PITCH)).join("\n")}`;
}

/** A panel for each row, each to its own scale. The chart's own background keeps it legible on light and dark pages. */
export function drawChart(rows: Row[]): string {
  let height = TOP;
  const panels = rows.map((row) => {
    const top = height;
    height += HEADING + Object.keys(row.ms).length * PITCH;
    return panel(row, top);
  });
  height += 16;
  const title = "Time as a multiple of plain JavaScript's. Shorter is faster.";
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="#ffffff" stroke="#d0d7de"/>
<text x="24" y="32" fill="#59636e">${title}</text>
${panels.join("\n")}
</svg>
`;
}
