import type { Context, Output } from "@arglet/cli";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof STYLES;

/** How wide an output is, and how to colour text for it. */
export interface Screen {
  /** `Infinity` for a pipe or a file, where a program may want whole lines. */
  width: number;
  paint(text: string, style: Style | undefined): string;
}

/** Colour follows the same variables as the help and the errors of `@arglet/cli`. */
export function detectScreen(output: Output, env: Context["env"]): Screen {
  const { FORCE_COLOR, NO_COLOR, TERM } = env;
  const coloured = FORCE_COLOR
    ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
    : !NO_COLOR && output.isTTY && TERM !== "dumb";
  return {
    width: output.columns || Infinity,
    paint: (text, style) =>
      coloured && style && text ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text,
  };
}
