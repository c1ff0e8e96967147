import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { exec, folder, isInstalled } from "../../../test/exec";
import { main } from "./play";

/** A shell in a terminal, in which `play` runs the playground. */
function openTerminal() {
  const cwd = folder({ rc: `play() { '${process.execPath}' '${main}' "$@"; }` });
  const tmux = (...args) => exec("tmux", ["-S", join(cwd, "tmux"), ...args], { cwd }).stdout;
  tmux("new", "-d", "-x", "120", "-y", "60", "bash --rcfile rc");
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p");
  return {
    screen,
    type: (line) => tmux("send-keys", line, "Enter"),
    shows: (text) => vi.waitFor(() => expect(screen()).toContain(text), 30_000),
  };
}

describe.runIf(isInstalled("tmux"))("in a terminal", () => {
  test("the bare program hints at trace and repl", async () => {
    const { type, shows } = openTerminal();
    type("play");
    await shows('}\n\nRun "arglet-playground trace"');
  });

  test.each(["play 2>/dev/null", "play | cat", "play -w"])("%s shows no hint", async (line) => {
    const { type, shows, screen } = openTerminal();
    type(`${line}; echo "code $?"`);
    await shows("}\ncode 0");
    expect(screen()).not.toContain("repl");
  });
});
