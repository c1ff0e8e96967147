import { command } from "@arglet/cli";
import { option, positional, record, rest } from "@arglet/core";
import { expect, test, vi } from "vitest";
import { folder } from "../../../test/exec";
import { offers, run } from "./run";

const spy = vi.fn();
const app = command({
  name: "app",
  config: {
    mode: option("dev", {
      short: "m",
      choices: ["dev", "prod"],
      describe: "Which\nbuild",
      shortcuts: { release: "prod" },
    }),
    cache: true,
    out: String,
    dir: option("", { complete: "directory" }),
    n: option(0, { parse: spy }),
    tags: option([String], { choices: ["a", "b"] }),
    map: record(String),
    key: option("x", { secret: true, choices: ["x"] }),
    inner: option(0, { hidden: true }),
    broken: option("", { complete: () => Promise.reject(new Error("offline")) }),
  },
});
app.command("go", {
  describe: "Go",
  config: {
    to: positional(String, {
      complete: async (text) => [`${text}1`, { value: "a b", describe: "d" }, "x\ny"],
    }),
    more: rest(),
  },
});
app.command("gc", { hidden: true });
app.command("stop");

const ask = async (...words) =>
  (await run(app, ["--completion-query", "--", ...words])).stdout.trimEnd().split("\n");

test.each([
  [[""], ["go\tGo", "stop"]],
  [["-m", "dev", "-n1", "g"], ["go\tGo"]],
  [["nope", "g"], []],
  [["--m"], ["--mode\tWhich", "--map"]],
  [["--no"], ["--no-cache"]],
  [["--r"], ["--release\tWhich"]],
  [["--i"], []],
  [["--he"], ["--help\tShow this help"]],
  [
    ["--mode", ""],
    ["dev", "prod"],
  ],
  [["--mode=p"], ["--mode=prod"]],
  [["-mp"], ["-mprod"]],
  [["--cache="], ["--cache=true", "--cache=false"]],
  [
    ["--tags", "a,"],
    ["a,a", "a,b"],
  ],
  [
    ["go", ""],
    ["1", "a b\td"],
  ],
  [["go", "--mode", "d"], ["dev"]],
  [["stop", "--", "--m"], []],
  [["--key", ""], []],
  [["--map", ""], []],
  [["--broken", ""], []],
  [["-n", ""], []],
  [["--completion", "z"], ["zsh"]],
  [["--completion=f"], ["--completion=fish"]],
])("%j offers %j", async (words, offered) => {
  expect(await ask("zsh", ...words)).toEqual(["words 0", ...offered]);
  expect(spy).not.toHaveBeenCalled();
});

test("where nothing else could follow, flags are offered", async () => {
  expect(await ask("zsh", "stop", "")).toContain("--out");
});

test.each([
  [["--out", ""], "file 0"],
  [["--dir=s"], "directory 6"],
  [["go", "--", ""], "file 0"],
])("%j leaves paths to the shell", async (words, answer) =>
  expect(await ask("fish", ...words)).toEqual([answer]),
);

test.each([
  ["app --mode=p", "p", ["prod"]],
  ["app go a", "a", ["a1", "a\\ b"]],
  ["app go 'a ", "a ", ["a 1", "a b"]],
  ['app go "$!', "$!", ['\\$"\\!"1']],
  ["app go x:\\'", "\\'", ["\\'1"]],
])("for bash, %s is answered in place of %s", async (line, part, offered) => {
  expect(await ask("bash", line, part)).toEqual(["words 0", ...offered]);
});

test.each([
  ["app stop > a", "a", ["file 0"]],
  ["app stop 2>>", "", ["file 0"]],
  ["app stop &> 'a b", "a b", ["file 0"]],
  ["app >out 2>&1 <'a b' st", "st", ["words 0", "stop"]],
  ["app --mode >out p", "p", ["words 0", "prod"]],
  ["app go '>a", ">a", ["words 0", ">a1"]],
  ["app go \\>a", "\\>a", ["words 0", "\\>a1"]],
])("for bash, a redirection is not the program's: %s", async (line, part, answer) => {
  expect(await ask("bash", line, part)).toEqual(answer);
});

test("paths are listed for a shell that cannot find them itself", async () => {
  const at = folder({ "a b": "", "c:d": "", "sub/x": "", ".hidden": "" });
  const config = {
    files: option([String], { short: "f" }),
    dir: option("", { short: "d", complete: "directory" }),
  };
  const answer = async (...words) => {
    const query = ["--completion-query", "--", ...words];
    const { stdout } = await run(command({ name: "app", config }), query);
    return stdout.replaceAll(at, "").split("\n").slice(0, -1);
  };
  expect(await answer("fish", `-fx,${at}/`)).toEqual([
    "words 0",
    "-fx,/a b",
    "-fx,/c:d",
    "-fx,/sub/",
  ]);
  expect(await answer("fish", `-f${at}/.`)).toEqual(["words 0", "-f/.hidden"]);
  expect(await answer("fish", `-d${at}/`)).toEqual(["words 0", "-d/sub/"]);
  expect(await answer("fish", `-f${at}/none/`)).toEqual(["words 0"]);
  expect(await answer("bash", `app -f ${at}/c:`, "")).toEqual(["words 0", "d"]);
  expect(await answer("bash3", `app -f ${at}/`, `${at}/`)).toEqual([
    "words 0",
    "/a\\ b ",
    "/c:d ",
    "/sub/",
  ]);
  expect(await answer("zsh", "-f😀,")).toEqual(["file 4"]);
});

test("a script is printed for a known shell and a plain name only", async () => {
  expect((await run(app, "--completion=bash")).stdout).toContain("complete -F _arglet_app app");
  expect(await run(app, "--completion tcsh")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("one of bash, zsh, fish"),
  });
  expect(await run(command({ name: "a; b" }), "--completion zsh")).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("completion needs a program name"),
  });
  for (const shell of ["zsh", "fish"])
    expect((await run(app, `--completion ${shell}`)).stdout).toContain(
      `--completion-query -- ${shell}`,
    );
});

test("a list's last item is found by the program's separator", async () => {
  const config = { tags: option([String], { choices: ["a", "b"] }) };
  const program = command({ name: "app", arraySeparator: ":", config });
  const { stdout } = await run(program, "--completion-query -- zsh --tags a:");
  expect(stdout).toBe("words 0\na:a\na:b\n");
});

test("complete gets what the words so far give, though they are not yet a whole line", async () => {
  const app = command({
    name: "t",
    config: { remote: "origin", key: option(String, { required: true }) },
  });
  const complete = (text, { config }) => [`${text}${config.remote}/main`];
  app.command("pull", { config: { branch: option("", { complete }) } });
  expect(await offers(app, "pull --branch ")).toEqual(["origin/main"]);
  expect(await offers(app, "--remote fork pull --branch=a")).toEqual(["--branch=afork/main"]);
});

test("no flag is offered once stopEarly has ended them", async () => {
  const wrapper = command({ name: "app", envPrefix: "APP", config: { quiet: false } });
  wrapper.command("exec", { stopEarly: true, config: { port: 1, args: rest() } });
  wrapper.command("ping", { stopEarly: true, config: { times: positional(1) } });
  for (const last of ["", "-", "--", "--q", "--completion=", "--print-config=", "--completion "]) {
    expect(await offers(wrapper, `exec ls ${last}`), last).toEqual([]);
    expect(await offers(wrapper, `ping 3 ${last}`), last).toEqual([]);
  }
  expect(await offers(wrapper, "exec --port 80 --q")).toEqual(["--quiet"]);
  expect(await offers(wrapper, "exec -")).toContain("--port");
});

test("zsh's list is aligned, and the flags of one field share a row", async () => {
  const dock = command({
    name: "dock",
    config: {
      detach: option(false, { short: "d", describe: "In the background" }),
      daemon: option(false, { describe: "In the background" }),
      pull: true,
      time: option(1, { short: "t", choices: [1, 2], shortcuts: { long: 2 } }),
    },
  });
  const list = async (...words) =>
    (await run(dock, ["--completion-query", "--", "zsh-list", ...words])).stdout
      .split("\n")
      .slice(1, -1);
  expect(await list("-")).toEqual([
    "-d\t",
    "--detach\t-d, --detach           -- In the background",
    "--daemon\t    --daemon           -- In the background",
    "--pull\t    --pull, --no-pull",
    "--no-pull\t",
    "-t\t",
    "--time\t-t, --time",
    "--long\t    --long",
    "-h\t",
    "--help\t-h, --help             -- Show this help",
    "--completion\t    --completion       -- Print the completion script for bash, zsh or fish",
  ]);
  expect(await list("--de")).toEqual(["--detach\t--detach  -- In the background"]);
  expect(await list("-t", "")).toEqual(["1", "2"]);
});
