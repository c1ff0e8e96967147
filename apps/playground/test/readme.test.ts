import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { play } from "./play";

const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");

/** The arguments of the README's example of a command, and the lines under them. */
function example(command) {
  const pattern = new RegExp(`^\\$ arglet-playground (${command}.*)\n([^\`]*)`, "m");
  const [, args, shown] = pattern.exec(readme);
  return { args: args.split(" "), shown };
}

test("the README shows how a trace starts", () => {
  const { args, shown } = example("trace");
  expect(play(args).stdout.split("\nPATH")[0]).toBe(shown);
});

test("the README shows what the repl answers", () => {
  const { args, shown } = example("repl");
  const input = shown.match(/(?<=^> ).*\n/gm).join("");
  expect(play(args, { input }).stdout).toBe(shown.replace(/^> .*\n/gm, ""));
});
