// What real processes cannot show here: another system, process 1, and another version of Deno.

import { EventEmitter } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import { watchSignals } from "../src/running/signals";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** A stand-in for the process, in which a command has been interrupted. */
function interrupted(differences, launcher?: string) {
  vi.useFakeTimers();
  const fake = Object.assign(new EventEmitter(), {
    ...{
      pid: 7,
      platform: "linux",
      versions: {},
      stdin: {},
      exitCode: 130,
      kill: vi.fn(),
      exit: vi.fn(),
    },
    ...differences,
  });
  const force = vi.fn();
  vi.stubGlobal("process", fake);
  const unwatch = watchSignals(() => {}, force, launcher);
  fake.emit("SIGINT");
  return { fake, force, unwatch };
}

test.each([
  [{}, true],
  [{ platform: "win32" }, false],
  [{ pid: 1 }, false],
  [{ versions: { deno: "2.5.6" } }, false],
  [{ versions: { deno: "2.10.0" } }, true],
  [{ versions: { deno: "3.0.0" } }, true],
])("in the process %j, dying by the signal is %s", (differences, dies) => {
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  const { fake } = interrupted(differences);
  fake.emit("exit", 130);
  expect(fake.kill.mock.calls).toEqual(dies ? [[7, "SIGINT"]] : []);
});

test("process 1, which the system would not end, is ended by a second signal", async () => {
  const { fake, force } = interrupted({ pid: 1 });
  await vi.advanceTimersByTimeAsync(499);
  fake.emit("SIGINT");
  expect(force.mock.calls).toEqual([]);
  fake.emit("SIGTERM");
  await vi.runAllTimersAsync();
  fake.emit("SIGINT");
  expect(force.mock.calls).toEqual([[143], [130]]);
});

test("a copy is still caught after the command has ended, but not for ever", async () => {
  const { fake, unwatch } = interrupted({});
  const counts = () => [fake.listenerCount("SIGINT"), fake.listenerCount("SIGTERM")];
  unwatch();
  expect(counts()).toEqual([1, 0]);
  await vi.runAllTimersAsync();
  expect(counts()).toEqual([0, 0]);
});

test.each([
  ["pnpm/10.0.0", {}, 1],
  [undefined, { versions: { deno: "2.10.0" } }, 1],
  ["npm/10.0.0", {}, 0],
])(
  "under %s with %j, SIGTERM after Ctrl-C has %i listeners for a moment",
  async (launcher, differences, count) => {
    const { fake, force } = interrupted(differences, launcher);
    await vi.advanceTimersByTimeAsync(499);
    expect(fake.listenerCount("SIGTERM")).toBe(count);
    fake.emit("SIGTERM");
    expect(force).not.toHaveBeenCalled();
    await vi.runAllTimersAsync();
    expect(fake.listenerCount("SIGTERM")).toBe(0);
  },
);
