import type { Io, Output } from "../../types";

type Paint = (text: string) => string;

/** How wide a stream is, and how to colour text for it. */
export interface Screen {
  width: number;
  coloured: boolean;
  bold: Paint;
  literal: Paint;
  error: Paint;
  warning: Paint;
}

export function screenOf(stream: Output, env: Required<Io>["env"]): Screen {
  const { FORCE_COLOR, NO_COLOR, TERM, COLUMNS } = env;
  const coloured = FORCE_COLOR
    ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
    : !NO_COLOR && !!stream.isTTY && TERM !== "dumb";
  return createScreen(stream.columns || Number.parseInt(COLUMNS ?? "", 10), coloured);
}

export function createScreen(columns: number | undefined, coloured: boolean): Screen {
  const paint =
    (code: string): Paint =>
    (text) =>
      coloured ? `\x1b[${code}m${text}\x1b[0m` : text;
  return {
    width: Math.max(20, columns || 80),
    coloured,
    bold: paint("1"),
    literal: paint("36"),
    error: paint("1;31"),
    warning: paint("1;33"),
  };
}
