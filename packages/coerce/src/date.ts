import { CoerceError } from "./error";

// There is no year minus zero, and an engine that meets it falls back on guessing.
const ISO_8601 =
  /^((?:\d{4}|(?!-0{6})[+-]\d{6})-\d\d-(\d\d))(?:[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/**
 * Reads an ISO 8601 date. A date alone is midnight UTC, and a time with no zone is local.
 *
 * @throws {CoerceError} for other notations, which differ by country, and for impossible dates.
 */
export function toDate(text: string): Date {
  const [, date, day, time, zone = ""] = ISO_8601.exec(text.trim().toUpperCase()) ?? [];
  if (!date) throw new CoerceError("a date", text, "write it as YYYY-MM-DD");

  // Engines agree only on offsets of the form +02:00.
  const offset = zone[1] ? `${zone.slice(0, 3)}:${zone[3] ? zone.slice(-2) : "00"}` : zone;
  const value = new Date(time ? `${date}T${time}${offset}` : date);
  // They also roll 30 February over into March.
  if (Number.isNaN(+value) || new Date(date).getUTCDate() !== Number(day)) {
    throw new CoerceError("a date", text, "it is out of range");
  }
  return value;
}
