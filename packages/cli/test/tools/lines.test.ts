import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../../../test/exec";
import { file } from "../../../config/src";
import { ran, run } from "../run";
import { docker, git, grep, pip, testRunner, vite } from "./programs";

const tools = { vite, docker, git, grep, pip, runner: testRunner() };

/** Splits as a shell does, for single quotes. */
const wordsOf = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));

test.each([
  ["vite --host", { ran: "dev", host: true, root: "." }],
  ["vite --host 0.0.0.0 site", { host: "0.0.0.0", root: "site" }],
  ["vite --open /docs", { open: "/docs", root: "." }],
  ["vite --no-open", { open: false }],
  ["vite build --sourcemap inline", { ran: "build", sourcemap: "inline", root: "." }],
  ["vite build --minify false", { minify: false, root: "." }],
  ["vite build --ssr src/entry.js", { ssr: "src/entry.js", root: "." }],
  ["vite --ssr build", { ran: "build", ssr: true }],
  [
    "docker -l debug run -l team=a -it img ls -l",
    {
      logLevel: "debug",
      label: { team: "a" },
      interactive: true,
      tty: true,
      image: "img",
      args: ["ls", "-l"],
    },
  ],
  [
    "docker compose -f a.yml logs -f web",
    { ran: "compose logs", file: ["a.yml"], follow: true, services: ["web"] },
  ],
  ["git -p log -p", { paginate: true, patch: true }],
  ["git -p log", { paginate: true, patch: false }],
  ["git -c user.name=A switch -c topic", { c: { "user.name": "A" }, create: "topic" }],
  ["git commit -m '- one' -m 'two, three'", { message: ["- one", "two, three"] }],
  ["runner --coverage", { coverage: { enabled: true, provider: "v8" } }],
  ["runner --coverage --coverage.provider=x", { coverage: { enabled: true, provider: "x" } }],
  ["runner --no-coverage", { coverage: { enabled: false } }],
  [
    "grep -inE 'a{1,2}' x -",
    { ignoreCase: true, lineNumber: true, syntax: "extended", words: ["a{1,2}", "x", "-"] },
  ],
  ["grep -vh -m1 -C 2 a", { invertMatch: true, filename: false, maxCount: 1, context: 2 }],
  ["grep --no-filename -i --no-ignore-case a", { filename: false, ignoreCase: false }],
  ["grep --color a --silent", { color: "auto", quiet: true, words: ["a"] }],
  [
    "grep --colour=always --include=*.{c,h} -- -x",
    { color: "always", include: ["*.{c,h}"], words: ["-x"] },
  ],
  ["grep -e-x -e a,b --no-group-separator", { regexp: ["-x", "a,b"], groupSeparator: "" }],
  [
    "pip -v install -vv -Ur a.txt -e . 'x>=1,<2'",
    { verbose: 3, upgrade: true, requirement: ["a.txt"], editable: ["."], packages: ["x>=1,<2"] },
  ],
  [
    "pip --no-input install --no-deps --no-binary :all: x",
    { input: false, deps: false, noBinary: [":all:"] },
  ],
  ["pip install --no-cache-dir -C a.b=1 x", { cacheDir: "", configSettings: { "a.b": "1" } }],
  ["pip list -e --timeout 2.5", { editable: true, timeout: 2.5 }],
  [
    "pip config --user set global.timeout 60",
    { ran: "config set", user: true, key: "global.timeout", value: "60" },
  ],
])("%s", async (line, expected) => {
  const [name, ...argv] = wordsOf(line);
  expect(await ran(tools[name], argv, { env: { TOKEN: "t" } })).toMatchObject(expected);
});

test.each([
  [vite, "-v", "7.0.0\n"],
  [grep, "-V", "3.0\n"],
])("the version has the tool's own flag: %#", async (tool, flag, version) =>
  expect((await run(tool, flag)).stdout).toBe(version),
);

test("docker login does without the token that the others require", async () => {
  expect(await ran(docker, "login")).toEqual({ ran: "login", logLevel: "info" });
  expect(await ran(docker, "run img")).toContain("--token is required");
});

test("a test runner's file may say coverage: true, and a flag may undo it", async () => {
  const path = join(folder(), "runner.yaml");
  writeFileSync(path, "coverage: true\n");
  const runner = testRunner([file(path)]);
  expect((await ran(runner, "")).coverage).toEqual({ enabled: true, provider: "v8" });
  expect((await ran(runner, "--no-coverage")).coverage.enabled).toBe(false);
});
