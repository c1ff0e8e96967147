import { expect, test } from "vitest";
import { LAWS } from "../fuzz/src/laws/index.js";
import { node, root } from "./exec";

// These laws run each program a few times at most, and the others run it about ten times.
const RUNS = { "nothing-vanishes": 1200, "the-schema-decides": 500 };

// Each law runs in a process of its own, against the built packages, since it changes the working folder.
test.each(LAWS)("generated programs keep the law %s", { timeout: 0 }, (law) => {
  const runs = process.env.RUNS ?? RUNS[law] ?? 150;
  const seed = process.env.SEED ?? 1;
  const args = ["--only=laws", `--law=${law}`, `--runs=${runs}`, `--seed=${seed}`, "--shrinks=3"];
  const { status, stdout, stderr } = node(["fuzz/src/main.js", ...args], { cwd: root });
  expect(stdout, stderr).toBe(`${law}: ${runs} inputs, 0 faults\n`);
  expect([status, stderr]).toEqual([0, ""]);
});
