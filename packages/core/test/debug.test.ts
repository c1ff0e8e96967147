import arglet from "@arglet/core";
import { expect, test, vi } from "vitest";

test("debug logs the defaults, each flag and the result", () => {
  const lines = [];
  const defaults = { port: 1, big: 1n, ids: [], server: { host: String } };
  arglet(defaults, ["x", "--port=2", "--what", "--ids=1,2", "--"], {
    debug: (line) => lines.push(line),
  });
  expect(lines).toEqual([
    "arglet: defaults { port: 1, big: 1, ids: [], server: { host: undefined } }",
    "arglet: ignored x",
    "arglet: applied --port: port = 2",
    "arglet: ignored --what",
    'arglet: applied --ids: ids = ["1","2"]',
    "arglet: ids reads strings, as any empty list does: write [Number] for numbers",
    'arglet: result { port: 2, big: 1, ids: ["1","2"], server: { host: undefined } }',
  ]);
});

test("debug: true logs to stderr, also when the parse fails", () => {
  const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(() => arglet({ port: 1 }, ["--port"], { debug: true })).toThrow();
  expect(stderr).toHaveBeenCalledWith("arglet: refused --port requires a value");
  stderr.mockRestore();
});
