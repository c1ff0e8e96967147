import { type CoerceError, formatBytes, formatDuration, toBytes, toDuration } from "@arglet/coerce";
import { isPlainObject } from "@arglet/path";
import { DefinitionError } from "../issues/errors";
import { type AllSettings, FORMAT, type Format } from "../settings/setting";
import { type BytesSettings, completeUnit, type DurationSettings } from "../settings/units";
import { declaration } from "./declaration";
import type { UnitBuilder } from "./signature";

/**
 * A length of time, in milliseconds. Users write `250ms`, `1.5h` or `1h30m`, and so do the default
 * and the bounds.
 *
 * @example
 * arglet({ timeout: duration("30s", { max: "5m" }) }); // --timeout 1.5s: { timeout: 1500 }
 */
export const duration: UnitBuilder<string, DurationSettings> = (
  first?: unknown,
  settings?: object,
) => quantity({ name: "duration", read: toDuration, write: formatDuration }, first, settings);

/**
 * A size, in bytes. Users write `512`, `10kB` or `2GiB`, and so do the default and the bounds.
 *
 * @example
 * arglet({ limit: bytes("10MB") }); // --limit 64KiB: { limit: 65536 }
 */
export const bytes: UnitBuilder<string | number, BytesSettings> = (
  first?: unknown,
  settings?: object,
) => quantity({ name: "bytes", read: toBytes, write: formatBytes }, first, settings);

interface Unit {
  name: Format["name"];
  read(text: string): number;
  write(value: number): string;
}

/** The first argument is the default, or the settings of a field that has none. */
function quantity(unit: Unit, first: unknown, settings: object | undefined): never {
  const own = isPlainObject(first)
    ? first
    : { ...(first !== undefined && { default: first }), ...settings };
  return declaration(Number, { ...own, [FORMAT]: formatOf(unit, new Map()) });
}

/** @param written The author's own spelling of each value, which help and messages keep. */
function formatOf(unit: Unit, written: Map<unknown, string>): Format {
  return {
    name: unit.name,
    read: unit.read,
    write: (value) => written.get(value) ?? unit.write(value as number),
    readSettings(settings, path) {
      const spellings = new Map<unknown, string>();
      const readText = (text: string): number => unit.read(completeUnit(text, settings));
      const read = (given: unknown, key: string): unknown => {
        if (Array.isArray(given)) return given.map((item) => read(item, key));
        if (isPlainObject(given)) {
          return Object.fromEntries(
            Object.entries(given).map(([name, item]) => [name, read(item, key)]),
          );
        }
        if (typeof given !== "string") return given;
        try {
          spellings.set(readText(given), given);
          return readText(given);
        } catch (error) {
          throw new DefinitionError(
            path,
            `"${key}" is "${given}": ${(error as CoerceError).message}`,
          );
        }
      };
      const values = Object.entries(settings)
        .filter(([key]) => ["default", "min", "max", "choices", "bare", "shortcuts"].includes(key))
        .map(([key, given]) => [key, read(given, key)]);
      return {
        ...settings,
        ...Object.fromEntries(values),
        [FORMAT]: { ...formatOf(unit, spellings), read: readText },
      } as AllSettings;
    },
  };
}
