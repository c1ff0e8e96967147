import stringWidth from "fast-string-width";
import type { Screen, Style } from "./screen";

export interface Cell {
  text: string;
  style?: Style | undefined;
}

export type Row = readonly (Cell | string)[];

const GAP = "  ";
/** A column that is narrower than this is harder to read than a line that the terminal breaks. */
const NARROWEST_COLUMN = 12;

/** Lines of aligned columns. The last column wraps to the width of the screen. */
export function table(rows: readonly Row[], screen: Screen): string {
  const cells = rows.map((row) => row.map(toPrintable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, { text }] of row.entries()) {
      // One long cell must not push the other rows off the screen.
      const width = stringWidth(text) > screen.width / 3 ? 0 : stringWidth(text);
      widths[column] = Math.max(widths[column] ?? 0, width);
    }
  }
  return cells.map((row) => formatRow(row, widths, screen)).join("\n");
}

export function header(...titles: string[]): Row {
  return titles.map((text) => ({ text, style: "bold" }));
}

function formatRow(row: readonly Cell[], widths: readonly number[], screen: Screen): string {
  let line = "";
  let indent = 0;
  for (const [column, { text, style }] of row.slice(0, -1).entries()) {
    const width = widths[column] as number;
    line += screen.paint(text, style) + " ".repeat(Math.max(0, width - stringWidth(text))) + GAP;
    indent += width + GAP.length;
  }
  const { text, style } = row.at(-1) as Cell;
  const room = screen.width - indent;
  const pieces = room < NARROWEST_COLUMN ? [text] : wrap(text, room);
  const lineBreak = `\n${" ".repeat(indent)}`;
  // A long cell has taken the place where the last one starts.
  if (stringWidth(line) > indent) line = line.trimEnd() + lineBreak;
  return (line + pieces.map((piece) => screen.paint(piece, style)).join(lineBreak)).trimEnd();
}

/** Text whose lines fit the screen. */
export function paragraph(text: string, screen: Screen): string {
  return text
    .split("\n")
    .flatMap((line) => wrap(line, screen.width))
    .join("\n");
}

/** Breaks text at its spaces. A word that is too long stays whole. */
function wrap(text: string, width: number): string[] {
  if (stringWidth(text) <= width) return [text];
  const [first = "", ...words] = text.split(" ");
  const lines: string[] = [];
  let line = first;
  for (const word of words) {
    if (stringWidth(`${line} ${word}`) <= width) line += ` ${word}`;
    else {
      lines.push(line);
      line = word;
    }
  }
  return [...lines, line];
}

function toPrintable(cell: Cell | string): Cell {
  const { text, style }: Cell = typeof cell === "string" ? { text: cell } : cell;
  return { text: escapeControls(text), style };
}

export function escapeControls(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
