import { escapeCell } from "../terminal/escape.ts";
import { truncate, widthOf } from "../terminal/width.ts";
import { type Column, labelWidth, type Picture, wrap } from "./layout.ts";
import { type Mark, STOP, spell } from "./marks.ts";
import { element, STYLE_SHEET, text } from "./svg-parts.ts";

/** In pixels. `CHARACTER` is the width of one column of 13px monospace text. */
const CHARACTER = 7.9;
const ROW = 32;
const LINE = 20;
const PILL = 22;
const GAP = 8;
const MARGIN = 20;
const WIDEST = 880;
const LONGEST_LINE = Math.floor((WIDEST - 2 * MARGIN) / CHARACTER);

const pixels = (content: string): number => Math.ceil(widthOf(content) * CHARACTER);
const pillText = (mark: Mark): string => spell(mark) + (mark.stops ? STOP : "");
const pillWidth = (mark: Mark): number => Math.max(PILL, pixels(pillText(mark)) + 14);
const columnWidth = ({ marks }: Column): number => Math.max(...marks.map(pillWidth)) + GAP;

/** The picture as an SVG document. */
export function drawSvg(picture: Picture): string {
  const sheet = new Sheet(MARGIN + Math.ceil(labelWidth(picture) * CHARACTER) + 12);
  for (const line of picture.expression.trim().split(/\r?\n/)) sheet.write(escapeCell(line.replaceAll("\t", "  ")), "");
  for (const { caption, labels, columns } of picture.panels) {
    for (const [index, band] of wrap(columns, WIDEST - MARGIN - sheet.left, columnWidth).entries()) {
      sheet.skip();
      if (caption && index === 0) sheet.write(caption, "strong");
      sheet.band(labels, band);
    }
  }
  sheet.skip();
  sheet.legend(picture.legend);
  sheet.write(truncate(picture.ending, LONGEST_LINE), "strong");
  return sheet.finish();
}

/** Draws from the top down, and grows to fit. */
class Sheet {
  readonly #shapes: string[] = [];
  readonly #tracks: number[] = [];
  #top = MARGIN;
  #right = 0;

  /** `left` is where the time lines start. */
  constructor(readonly left: number) {}

  skip(): void {
    this.#top += 14;
  }

  write(content: string, style: string): void {
    const characters = Array.from(new Intl.Segmenter().segment(content), ({ segment }) => segment);
    for (const line of wrap(characters, LONGEST_LINE, widthOf).map((part) => part.join(""))) {
      this.#shapes.push(text(line, MARGIN, this.#top + LINE / 2, style));
      this.#right = Math.max(this.#right, MARGIN + pixels(line));
      this.#top += LINE;
    }
  }

  band(labels: readonly string[], columns: readonly Column[]): void {
    const middleOf = (row: number): number => this.#top + row * ROW + ROW / 2;
    for (const [row, label] of labels.entries()) {
      this.#shapes.push(text(label, this.left - 12, middleOf(row), "label"));
      this.#tracks.push(middleOf(row));
    }
    let left = this.left + GAP;
    for (const column of columns) {
      const { top, marks } = column;
      const x = left + (columnWidth(column) - GAP) / 2;
      const way = `M${x} ${middleOf(top)}V${middleOf(top + marks.length - 1)}`;
      if (marks.length > 1) this.#shapes.push(element("path", { class: "way", d: way }));
      for (const [below, mark] of marks.entries()) this.#pill(mark, x, middleOf(top + below));
      left += columnWidth(column);
    }
    this.#right = Math.max(this.#right, left + GAP);
    this.#top += labels.length * ROW;
  }

  legend(keys: Picture["legend"]): void {
    const y = this.#top + ROW / 2;
    this.#shapes.push(text("time →", MARGIN, y, "faint"));
    let left = MARGIN + pixels("time →");
    for (const [mark, meaning] of keys) {
      left += 2 * GAP;
      this.#pill(mark, left + pillWidth(mark) / 2, y);
      left += pillWidth(mark) + GAP;
      this.#shapes.push(text(meaning, left, y, "faint"));
      left += pixels(meaning);
    }
    this.#right = Math.max(this.#right, left);
    this.#top += ROW + GAP;
  }

  finish(): string {
    const [width, height] = [this.#right + MARGIN, this.#top + MARGIN];
    const track = (y: number): string => `M${this.left} ${y}H${this.#right}m-5 -4l5 4l-5 4`;
    const body = [
      element("title", {}, "What each stage of a chain did, with time running from left to right"),
      element("style", {}, STYLE_SHEET),
      element("rect", { class: "card", x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 8 }),
      element("path", { class: "track", d: this.#tracks.map(track).join("") }),
      ...this.#shapes,
    ];
    const frame = {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
    };
    return `${element("svg", { ...frame, "xml:space": "preserve" }, `\n${body.join("\n")}\n`)}\n`;
  }

  #pill(mark: Mark, x: number, y: number): void {
    const width = pillWidth(mark);
    const box = element("rect", {
      x: x - width / 2,
      y: y - PILL / 2,
      width,
      height: PILL,
      rx: mark.stops ? 3 : PILL / 2,
    });
    const style = `pill ${mark.stops ? "stop" : mark.kind}`;
    this.#shapes.push(element("g", { class: style }, box + text(pillText(mark), x, y, "")));
  }
}
