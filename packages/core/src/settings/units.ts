import { type AllSettings, type Checks, FORMAT, settingsOf } from "./setting";

// These are aliases, so that the declaration of a wrapper can spell them out.
export type DurationSettings = {
  /** The unit of a number that has none: with `"ms"`, `--timeout 1000` is one second. */
  unit?: "ms" | "s" | "m" | "h" | "d" | "w" | undefined;
};

export type BytesSettings = {
  /** What a single letter means: with `1024`, `512m` is `512MiB`, and with `1000` it is `512MB`. */
  base?: 1000 | 1024 | undefined;
};

const isUnit = (value: unknown): boolean =>
  typeof value === "string" && /^(ms|[smhdw])$/.test(value);

export const UNITS: Checks<DurationSettings & BytesSettings> = {
  unit: {
    shape: { expects: "ms, s, m, h, d or w", accepts: isUnit },
    suits: (field) => settingsOf(field)[FORMAT]?.name === "duration",
  },
  base: {
    shape: { expects: "1000 or 1024", accepts: (value) => value === 1000 || value === 1024 },
    suits: (field) => settingsOf(field)[FORMAT]?.name === "bytes",
  },
};

/** Adds what these settings let a user leave out: `1000` becomes `1000ms`, and `512m` becomes `512miB`. */
export function completeUnit(text: string, { unit, base }: AllSettings): string {
  const word = text.trim();
  if (isUnit(unit) && /^(\d*\.)?\d+$/.test(word)) return word + unit;
  if (base && /^(\d*\.)?\d+ ?[kmgtp]$/i.test(word)) return word + (base === 1024 ? "iB" : "B");
  return text;
}
