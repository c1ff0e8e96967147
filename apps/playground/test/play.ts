import { join } from "node:path";
import { node, root } from "../../../test/exec";

export const main = join(root, "apps/playground/dist/main.js");

/** Runs the built playground. */
export const play = (args, options) => node([main, ...args], options);

/** The lines of some output, without the spaces that align them. */
export const linesOf = (text) => text.split("\n").map((line) => line.trim().replace(/ +/g, " "));
