import type { Style, Terminal } from "../terminal/terminal.ts";
import { fit, truncate, widthOf } from "../terminal/width.ts";
import { type Column, labelWidth, type Panel, type Picture, wrap } from "./layout.ts";
import { type Mark, type MarkKind, STOP, spell } from "./marks.ts";

export type Screen = Pick<Terminal, "columns" | "paint">;

const STYLES: Readonly<Record<MarkKind, Style>> = {
  pass: "green",
  drop: "red",
  hold: "yellow",
  throw: "red",
  result: "bold",
};

const GAP = "  ";
const AXIS = " │ ";

/** The picture as lines for a terminal. */
export function drawText(picture: Picture, screen: Screen): string[] {
  const labels = Math.min(labelWidth(picture), Math.floor(screen.columns / 3));
  const keys = picture.legend.map(([mark, meaning]): Piece => {
    const { text, width } = pieceOf(mark, screen, screen.columns);
    return { text: `${text} ${screen.paint("dim", meaning)}`, width: width + 1 + meaning.length };
  });
  const time = { text: screen.paint("dim", "time →"), width: 6 };
  const legend = wrap([time, ...keys], screen.columns + 3, ({ width }) => width + 3);
  return [
    ...picture.panels.flatMap((panel) => drawPanel(panel, labels, screen)),
    ...legend.map((line) => line.map(({ text }) => text).join("   ")),
    screen.paint("bold", truncate(picture.ending, screen.columns)),
  ];
}

/** Text that may hold colours, and so cannot be measured. */
interface Piece {
  readonly text: string;
  readonly width: number;
}

function pieceOf(mark: Mark, screen: Screen, room: number): Piece {
  const stop = mark.stops ? STOP : "";
  const signs = widthOf(spell({ ...mark, text: "" }) + stop);
  const text = spell({ ...mark, text: truncate(mark.text, Math.max(1, room - signs)) });
  return {
    text: (text && screen.paint(STYLES[mark.kind], text)) + (stop && screen.paint("magenta", stop)),
    width: widthOf(text + stop),
  };
}

function drawPanel({ caption, labels, columns }: Panel, labelRoom: number, screen: Screen): string[] {
  const room = screen.columns - labelRoom - AXIS.length;
  const blank = { text: screen.paint("dim", "·"), width: 1 };
  const measure = ({ top, marks }: Column): { top: number; pieces: Piece[]; width: number } => {
    const pieces = marks.map((mark) => pieceOf(mark, screen, room));
    return { top, pieces, width: Math.max(...pieces.map(({ width }) => width)) };
  };
  const bands = wrap(columns.map(measure), room + GAP.length, ({ width }) => width + GAP.length);
  const lines = bands.flatMap((band) => [
    ...labels.map((label, row) => {
      const cells = band.map(({ top, pieces, width }) => {
        const piece = pieces[row - top] ?? blank;
        return piece.text + " ".repeat(width - piece.width);
      });
      return (fit(label, labelRoom, "right") + screen.paint("dim", AXIS) + cells.join(GAP)).trimEnd();
    }),
    "",
  ]);
  return caption ? [screen.paint("bold", caption), ...lines] : lines;
}
