import {
  CoerceError,
  coerce,
  guess,
  toBigInt,
  toBoolean,
  toDate,
  toNumber,
  toUrl,
} from "@arglet/coerce";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

describe("toNumber", () => {
  test.each([
    ["8080", 8080],
    ["-5", -5],
    ["+5", 5],
    [".5", 0.5],
    ["1e3", 1000],
    ["0x1f", 31],
    ["-0x1F", -31],
    ["0o755", 493],
    ["0b11", 3],
    ["1_000", 1000],
    ["0xff_ff", 65535],
    ["010", 10],
    [" 7 ", 7],
    ["0", 0],
    ["-0", -0],
    ["0.0e5", 0],
    ["Infinity", Infinity],
    ["-Infinity", -Infinity],
    ["9007199254740992", 2 ** 53],
    ["1e30", 1e30],
  ])("reads %j as %d", (text, expected) => {
    expect(toNumber(text)).toBe(expected);
  });

  test.each([
    "",
    " ",
    "NaN",
    "12px",
    "1 2",
    "--5",
    "+-5",
    "- 5",
    "_1",
    "1_",
    "1__0",
    "1_e3",
    "0x",
    "-",
  ])("refuses %j", (text) => expect(() => toNumber(text)).toThrow(/^expected a number$/));

  test.each([
    ["1,5", "point"],
    ["1e999", "range"],
    ["-1e999", "range"],
    ["1e-999", "range"],
    ["9007199254740993", "rounded"],
    ["-9007199254740993.0", "rounded"],
    ["0x20000000000001", "rounded"],
  ])("refuses %j and names the cause", (text, cause) => {
    expect(() => toNumber(text)).toThrow(cause);
  });

  test("an integer is read exactly or not at all", () => {
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 56n), 2n ** 56n), (integer) => {
        if (BigInt(Number(integer)) === integer)
          expect(BigInt(toNumber(`${integer}`))).toBe(integer);
        else expect(() => toNumber(`${integer}`)).toThrow("rounded");
      }),
    );
  });
});

test("toBoolean reads ten words in any case, and nothing else", () => {
  expect(["true", "YES", "y", "On", "1"].map(toBoolean)).toEqual(Array(5).fill(true));
  expect(["False", "no", "N", "OFF", " 0 "].map(toBoolean)).toEqual(Array(5).fill(false));
  for (const text of ["", "2", "t", "nope"]) expect(() => toBoolean(text)).toThrow(CoerceError);
});

test("toBigInt reads integers of any size, and no fractions", () => {
  expect(["9007199254740993", "-0x10", "+1_000"].map(toBigInt)).toEqual([
    9007199254740993n,
    -16n,
    1000n,
  ]);
  for (const text of ["", " ", "1.5", "1e3", "--1"])
    expect(() => toBigInt(text)).toThrow("an integer");
});

describe("toDate", () => {
  test.each([
    ["2026-03-04", "2026-03-04T00:00:00.000Z"],
    ["2024-02-29t10:20z", "2024-02-29T10:20:00.000Z"],
    ["2026-03-04T10:20:30.5+02:00", "2026-03-04T08:20:30.500Z"],
    ["2026-03-04 10:20:30 -0130", "2026-03-04T11:50:30.000Z"],
    ["2026-03-04T10:20+02", "2026-03-04T08:20:00.000Z"],
    ["+012026-03-04", "+012026-03-04T00:00:00.000Z"],
  ])("reads %s", (text, expected) => expect(toDate(text).toISOString()).toBe(expected));

  test("a time with no zone is local", () => {
    expect(toDate("2026-03-04T10:20")).toEqual(new Date(2026, 2, 4, 10, 20));
  });

  test.each(["2026-02-30", "2026-02-29T10:00Z", "2026-13-01", "2026-01-01T25:00"])(
    "refuses the impossible %s",
    (text) => expect(() => toDate(text)).toThrow("out of range"),
  );

  test.each(["03/04/2026", "", "1", "March 4", "-000000-12-02"])(
    "refuses %j and gives the notation",
    (text) => expect(() => toDate(text)).toThrow("YYYY-MM-DD"),
  );
});

describe("toUrl", () => {
  test.each(["https://a.test:8080/x?y", "file:///tmp/x", "mailto:a@b.test", "postgres://db/app"])(
    "reads %s",
    (text) => expect(toUrl(text).href).toBe(text),
  );

  test.each(["", "a.test", "/x", "localhost:3000", "a.test:80/x", "localhost:", "C:\\x", "c:/x"])(
    "refuses %j",
    (text) => expect(() => toUrl(text)).toThrow("a URL"),
  );
});

test("guess changes the type only where nothing is lost", () => {
  expect(["5", "-0.5", "true", "false"].map(guess)).toEqual([5, -0.5, true, false]);
  const texts = [
    "007",
    "1.10",
    "1e3",
    "0x1f",
    "",
    " 1",
    "-0",
    "NaN",
    "True",
    "1152921504606847000",
  ];
  expect(texts.map(guess)).toEqual(texts);
});

describe("coerce", () => {
  test.each([
    ["007", "", "007"],
    ["007", 0, 7],
    ["7", Number, 7],
    ["on", false, true],
    ["7", 1n, 7n],
    ["7", null, "7"],
    ["1,2", [], ["1", "2"]],
    ["1,2", [0], [1, 2]],
    ["1", [BigInt], [1n]],
    ["2026-01-02", new Date(), new Date("2026-01-02")],
    ["https://a.test", URL, new URL("https://a.test")],
  ])("reads %j like %o", (text, like, expected) => expect(coerce(text, like)).toEqual(expected));

  test("a sample with no reader is the programmer's mistake", () => {
    for (const like of [{}, new Map(), () => 1, Symbol])
      expect(() => coerce("x", like)).toThrow(TypeError);
  });

  test("the error carries what was expected and the text", () => {
    expect(() => coerce("1,x", [0])).toThrow(
      expect.objectContaining({ expected: "a number", text: "x" }),
    );
  });
});
