import arglet, { ArgletError } from "@arglet/core";
import { expect, test } from "vitest";

const WORDS = [
  "",
  "-",
  "--",
  "---",
  "-=",
  "--=",
  "-n",
  "-5",
  "-vn",
  "-n=",
  "-😀",
  "\ud800",
  "0",
  "false",
  "NaN",
  '"',
  "1,x",
  "--text",
  "--no-text",
  "--no-v",
  "--no-",
  "--list",
  "--list=",
  "--g",
  "--g.at",
  "--g.",
  "–v",
  "--__proto__.x",
  "--constructor.prototype.x=1",
  "--toString",
];

function* sequences(length) {
  yield [];
  if (length)
    for (const word of WORDS) for (const rest of sequences(length - 1)) yield [word, ...rest];
}

const hasDeclaredTypes = ({ n, v, text, list, g, ...extra }) =>
  Number.isFinite(n) &&
  typeof v === "boolean" &&
  typeof text === "string" &&
  list.every(Number.isFinite) &&
  g.at instanceof Date &&
  !Number.isNaN(+g.at) &&
  Object.keys(g).length === 1 &&
  Object.keys(extra).length === 0;

test.each(["ignore", "error"])(
  "three awkward words give a typed result or an ArgletError (%s)",
  (unknown) => {
    const create = () => ({ n: 1, v: false, text: "", list: [1], g: { at: new Date(0) } });
    const defaults = create();
    const prototype = Object.getOwnPropertyDescriptors(Object.prototype);
    const wrong = [];
    for (const argv of sequences(3)) {
      try {
        if (!hasDeclaredTypes(arglet(defaults, Object.freeze(argv), { unknown }))) wrong.push(argv);
      } catch (error) {
        if (!(error instanceof ArgletError)) wrong.push([argv, error]);
      }
    }
    expect(wrong).toEqual([]);
    expect(defaults).toEqual(create());
    expect(Object.entries(Object.getOwnPropertyDescriptors(Object.prototype))).toEqual(
      Object.entries(prototype),
    );
  },
);
