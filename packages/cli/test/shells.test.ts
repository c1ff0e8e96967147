// Presses Tab in the real shells, then Enter, and looks at the arguments that the program got.
import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { exec, folder, isInstalled, root } from "../../../test/exec";

const AWKWARD = [
  "space in it",
  "colon:in:it",
  'quote\'s "both"',
  "run$(touch hacked)`touch hacked`;*!x",
  "équal=a\\b",
];

const PROGRAM = `#!/usr/bin/env node
import { renameSync, writeFileSync } from "node:fs";
import { command } from "@arglet/cli";
import { option, positional } from "@arglet/core";
const argv = process.argv.slice(2);
if (!argv[0]?.startsWith("--completion")) {
  writeFileSync("argv.tmp", JSON.stringify(argv));
  renameSync("argv.tmp", "argv.json");
  process.exit();
}
const app = command({ name: "demo", config: {
  mode: option("dev", { choices: ["dev", "production"], describe: "Which: $(touch hacked)" }),
  input: option(String, { complete: "file" }),
  files: option([String], { short: "f" }),
  bucket: option(String, { complete: () => ["logs/", "main"] }),
  into: option(String, { complete: "directory" }),
} });
app.command("switch", { describe: "It's here", config: { to: positional(String, { complete: async () => ${JSON.stringify(AWKWARD)} }) } });
await app.run();
`;

const SHELLS = {
  bash: ["bash --norc --noprofile", 'eval "$(demo --completion bash)"'],
  // As near to bash 3.2 as a later one comes.
  "bash without compopt": [
    "bash --norc --noprofile",
    'BASH_COMPAT=32; enable -n compopt; eval "$(demo --completion bash)"',
  ],
  // By default zsh's Tab also expands a typed `$(…)`, whatever the command. This one only completes.
  zsh: [
    "zsh -f",
    "bindkey ^I complete-word; autoload -U compinit; compinit -u -D; source <(demo --completion zsh)",
  ],
  fish: ["fish --no-config", "demo --completion fish | source"],
};

const CASES = [
  ["sw", ["switch"]],
  ["switch --mo", ["switch", "--mode"]],
  ["--mode pr", ["--mode", "production"]],
  ["--mode=pr", ["--mode=production"]],
  ["--input not", ["--input", "notes 1.txt"]],
  ["--input=not", ["--input=notes 1.txt"]],
  ["--into no", ["--into", expect.stringMatching(/^nook\/?$/)]],
  ["--into=no", [expect.stringMatching(/^--into=nook\/?$/)]],
  ["--files a.txt,not", ["--files", "a.txt,notes 1.txt"]],
  ["--files=a.txt,not", ["--files=a.txt,notes 1.txt"]],
  ["--files 'a b,not", ["--files", "a b,notes 1.txt"]],
  ["-fnot", ["-fnotes 1.txt"]],
  ["--input ~/not", ["--input", expect.stringMatching(/^\/.*\/notes 1\.txt$/)]],
  // What is typed after a Tab shows whether a space was added.
  ["-fa,noo\t", ["-fa,nook/x"]],
  ["--bucket l\t2026 --mo", ["--bucket", "logs/2026", "--mode"]],
  ["--bucket m\tsw", ["--bucket", "main", "switch"]],
  ["--input not\tsw", ["--input", "notes 1.txt", "switch"]],
  // A redirection from a file that was not completed fails, and the program does not run.
  ["switch < not", ["switch"]],
  ["switch <not", ["switch"]],
  ["2> log sw", ["switch"]],
  [">log --input '>' 2>log sw", ["--input", ">", "switch"]],
  ...AWKWARD.map((word) => [`switch ${word.slice(0, 3)}`, ["switch", word]]),
  ["switch colon:i", ["switch", AWKWARD[1]]],
  ["switch space\\ i", ["switch", AWKWARD[0]]],
  ["switch 'space i", ["switch", AWKWARD[0]]],
  ["switch 'quo", ["switch", AWKWARD[2]]],
  ['switch "quo', ["switch", AWKWARD[2]]],
  ['switch "run', ["switch", AWKWARD[3]]],
];

// Bash 5.2 takes the `&` for the end of a command, and completes `1 sw` without asking the program.
const AFTER_AMPERSAND = ["--input '>' 2>&1 sw", ["--input", ">", "switch"]];

for (const [shell, [start, setUp]] of Object.entries(SHELLS)) {
  test.skipIf(!isInstalled(start.split(" ")[0]) || !isInstalled("tmux"))(
    `Tab completes in ${shell}`,
    async () => {
      const cwd = folder(
        { "bin/demo": PROGRAM, "notes 1.txt": "", "nook/x": "" },
        join(root, "examples/.scratch"),
      );
      chmodSync(join(cwd, "bin/demo"), 0o755);
      const env = {
        PATH: `${cwd}/bin:${process.env.PATH}`,
        HOME: cwd,
        SHELL: "/bin/sh",
        HISTFILE: "/dev/null",
      };
      const socket = join(folder(), "tmux");
      const tmux = (...args) => exec("tmux", ["-u", "-S", socket, ...args], { cwd, env }).stdout;
      tmux("new", "-d", "-x", "150", "-y", "50", start);
      onTestFinished(() => void tmux("kill-server"));

      const answer = join(cwd, "argv.json");
      const enter = async (keys) => {
        tmux("send-keys", "-l", `${keys}\r`);
        await vi.waitFor(
          () => expect(existsSync(answer), tmux("capture-pane", "-p")).toBe(true),
          20_000,
        );
        const argv = JSON.parse(readFileSync(answer, "utf8"));
        rmSync(answer);
        return argv;
      };
      await enter(`${setUp}; demo ready`);

      for (const [typed, expected] of shell.startsWith("bash")
        ? CASES
        : [...CASES, AFTER_AMPERSAND])
        expect.soft(await enter(`demo ${typed}\t`), typed).toEqual(expected);

      if (shell === "zsh") {
        tmux("send-keys", "-l", "demo -\t");
        await vi.waitFor(
          () =>
            expect(tmux("capture-pane", "-p")).toMatch(
              /^-f, --files\n-h, --help {8}-- Show this help$/m,
            ),
          20_000,
        );
        await enter("\x15demo cleared");
      }

      // Ctrl+U clears the line, so only completion could have run these.
      const substitution = shell === "fish" ? "(touch hacked)" : "$(touch hacked)";
      for (const typed of [
        `${substitution} sw`,
        `--input ${substitution}x`,
        `switch "${substitution}`,
        "--m",
      ]) {
        await enter(`demo ${typed}\t\x15demo cleared`);
      }
      expect(existsSync(join(cwd, "hacked"))).toBe(false);
    },
  );
}
