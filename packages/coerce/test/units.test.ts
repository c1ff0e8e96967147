import { formatBytes, formatDuration, toBytes, toDuration } from "@arglet/coerce";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["250ms", 250],
  ["1.5h", 5_400_000],
  ["1h30m", 5_400_000],
  [" 1h 30 m", 5_400_000],
  ["1.1s", 1100],
  ["2d", 172_800_000],
  ["1w", 604_800_000],
  ["0", 0],
])("%j is %d milliseconds", (text, value) => expect(toDuration(text)).toBe(value));

test.each(["", "30", "1h30", "-1s", "1M", "1y", "s", "1,5s", `${"9".repeat(20)}w`])(
  "%j is no duration",
  (text) => expect(() => toDuration(text)).toThrow("expected a duration"),
);

test.each([
  ["512", 512],
  ["512B", 512],
  ["10kB", 10_000],
  ["1.5 gb", 1.5e9],
  ["64KiB", 65_536],
  ["2gib", 2 ** 31],
  ["512Mi", 2 ** 29],
  ["0.1KiB", 102],
])("%j is %d bytes", (text, value) => expect(toBytes(text)).toBe(value));

test.each(["", "1.5", "-1", "MB", "1iB", "10000PB", "1e3"])("%j is no size", (text) =>
  expect(() => toBytes(text)).toThrow("expected a size"),
);

test("a size that could be either kind offers both", () => {
  expect(() => toBytes("512m")).toThrow("write MB for powers of 1000, or MiB for powers of 1024");
});

test("values are written briefly, and read back exactly", () => {
  expect([0, 90_000, 86_400_000, 0.5].map(formatDuration)).toEqual(["0", "1m30s", "1d", "0.5ms"]);
  expect([0, 1000, 1024, 1_500_000, 1_234_567].map(formatBytes)).toEqual([
    "0",
    "1kB",
    "1KiB",
    "1.5MB",
    "1234567",
  ]);
  const round = fc
    .tuple(fc.nat(), fc.constantFrom(1, 10, 1000, 1024, 2 ** 20))
    .map(([a, b]) => a * b);
  fc.assert(
    fc.property(fc.oneof(fc.maxSafeNat(), round), (value) => {
      expect([toDuration(formatDuration(value)), toBytes(formatBytes(value))]).toEqual([
        value,
        value,
      ]);
    }),
  );
});

test("a size beyond the exact integers is written as a plain number", () => {
  expect(formatBytes(1e16)).toBe("10000000000000000");
});
