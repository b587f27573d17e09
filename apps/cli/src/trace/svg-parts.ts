// The card has a background of its own, so it is legible on any page, and follows the reader's colour scheme.
export const STYLE_SHEET = `
text { font: 13px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; fill: #1f2328; white-space: pre }
.card { fill: #fff; stroke: #d1d9e0 }
.track { fill: none; stroke: #d1d9e0 }
.way { stroke: #1a7f37; stroke-width: 2 }
.strong { font-weight: bold }
.faint { fill: #59636e }
.label { text-anchor: end }
.pill text { text-anchor: middle }
.pass rect { fill: #dafbe1; stroke: #1a7f37 }
.drop rect, .throw rect { fill: #ffebe9; stroke: #cf222e }
.hold rect { fill: #fff8c5; stroke: #9a6700 }
.stop rect { fill: #fbefff; stroke: #8250df }
.result rect { fill: #ddf4ff; stroke: #0969da }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc }
  .card { fill: #0d1117; stroke: #3d444d }
  .track { stroke: #3d444d }
  .way { stroke: #3fb950 }
  .faint { fill: #9198a1 }
  .pass rect { fill: #12361e; stroke: #3fb950 }
  .drop rect, .throw rect { fill: #4a1a1c; stroke: #f85149 }
  .hold rect { fill: #3d2e0a; stroke: #d29922 }
  .stop rect { fill: #32215a; stroke: #ab7df8 }
  .result rect { fill: #112d55; stroke: #4493f8 }
}
`;

/** An element whose attributes and content are markup of our own. A user's text goes through `text`. */
export function element(name: string, attributes: Readonly<Record<string, string | number>>, markup?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== "");
  const tag = [name, ...given.map(([key, value]) => `${key}="${value}"`)].join(" ");
  return markup === undefined ? `<${tag}/>` : `<${tag}>${markup}</${name}>`;
}

// XML has no way at all to write most control characters, half a surrogate pair, U+FFFE or U+FFFF.
const FORBIDDEN = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Any text, centred on the height `y`. */
export function text(content: string, x: number, y: number, style: string): string {
  const markup = content.replace(FORBIDDEN, "\ufffd").replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return element("text", { x, y: y + 4.5, class: style }, markup);
}
