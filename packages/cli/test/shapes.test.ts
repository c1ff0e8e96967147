import { command } from "@arglet/cli";
import { toJson, toManPage, toMarkdown } from "@arglet/cli/reference";
import { bytes, duration, json, list, option, record, source } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { lines, program, run } from "./run";

const saved = (values) => ({ sources: [source(() => ({ name: "app.yaml", values }))] });
const rows = (text) => text.split("\n").map((line) => line.trim().replace(/ {2,}/g, " | "));
const wide = { env: { COLUMNS: "120" } };

const config = {
  upstreams: [{ host: "hunter2", port: 80, tags: ["hunter2"] }],
  users: list({
    name: option(String, { required: true, describe: "Login" }),
    role: option("guest", { choices: ["guest", "owner"] }),
    key: option(String, { secret: true }),
    note: option("", { hidden: true }),
  }),
  services: record({ image: String, wait: duration("90s"), mounts: list({ to: "/" }) }),
  paths: record([String]),
  rules: record(json()),
  limit: bytes("10MB", { max: "1GiB" }),
  port: 3000,
  get url() {
    return `http://localhost:${this.port}`;
  },
};
const app = program(config, saved({}));

describe("help", () => {
  test("shows members as dot paths, units as written, and a getter's default", async () => {
    expect(rows((await run(app, "-h", wide)).stdout).slice(3, 21)).toEqual([
      "--upstreams <json> | [repeatable]",
      "--upstreams.<n>.host <string> | [required]",
      "--upstreams.<n>.port <number> | [required]",
      "--upstreams.<n>.tags <string> | [required] [repeatable] [comma-separated]",
      "--users <json> | [repeatable]",
      "--users.<n>.name <string> | Login [required]",
      "--users.<n>.role <string> | [choices: guest, owner] [default: guest]",
      "--users.<n>.key <string>",
      "--services <key>=<json> | [repeatable]",
      "--services.<key>.image <string>",
      "--services.<key>.wait <duration> | [default: 90s]",
      "--services.<key>.mounts <json> | [repeatable]",
      "--services.<key>.mounts.<n>.to <string> | [default: /]",
      "--paths <key>=<string> | [repeatable]",
      "--paths.<key> <string> | [repeatable] [comma-separated]",
      "--rules <key>=<json> | [repeatable]",
      "--limit <size> | [max: 1GiB] [default: 10MB]",
      "--port <number> | [default: 3000]",
    ]);
    expect((await run(app, "-h", wide)).stdout).toContain("[default: http://localhost:3000]");
  });

  test("and the reference show no value of a sample, and no secret in a default", async () => {
    const users = option(config.users, { default: [{ name: "a", key: "hunter2" }] });
    const keyed = program({ ...config, users });
    for (const text of [
      (await run(keyed, "-h")).stdout,
      ...[toMarkdown, toManPage, toJson].map((to) => to(keyed)),
    ]) {
      expect(text).toContain("upstreams.<n>.port");
      expect(text).not.toContain("hunter2");
    }
    expect(JSON.parse(toJson(app)).fields[5]).toMatchObject({
      format: "bytes",
      default: "10MB",
      max: "1GiB",
    });
  });
});

describe("--print-config", () => {
  const table = async (target, line) => rows((await run(target, `--print-config ${line}`)).stdout);

  test("lists each leaf of an item with its own origin", async () => {
    const layered = program(
      config,
      saved({
        users: [{ name: "a", key: "hunter2" }],
        services: { web: { wait: "2m" } },
        rules: { a: ["x", 1] },
      }),
    );
    expect(await table(layered, "--users.0.role=owner --limit=2048")).toEqual([
      "upstreams | [{host: <string>, port: <number>, tags: [<string>]}] | default",
      "users.0.name | a | app.yaml",
      "users.0.role | owner | flag --users.0.role",
      "users.0.key | *** | app.yaml",
      "services.web.image | - | default",
      "services.web.wait | 2m | app.yaml",
      "services.web.mounts | [] | default",
      "paths | {} | default",
      'rules.a | ["x",1] | app.yaml',
      "limit | 2KiB | flag --limit",
      "port | 3000 | default",
      "url | http://localhost:3000 | default",
      "",
    ]);
  });

  test("shows of an edited sample only the edits", async () => {
    expect((await table(app, "--upstreams.0.port=81 --upstreams.0.tags.1=x")).slice(0, 4)).toEqual([
      "upstreams.0.host | <string> | default",
      "upstreams.0.port | 81 | flag --upstreams.0.port",
      "upstreams.0.tags.0 | <string> | default",
      "upstreams.0.tags.1 | x | flag --upstreams.0.tags.1",
    ]);
  });

  test.each([
    "",
    "--upstreams.1.host=b --upstreams.1.port=1 --upstreams.1.tags=c",
    '--upstreams.0={"port":1}',
    "--matrix.0.1=x",
    "--matrix.1=x",
    "--deep.0.in.0.n=2",
  ])("keeps a sample's values out after %j", async (line) => {
    const samples = {
      upstreams: config.upstreams,
      matrix: [["hunter2"]],
      deep: [{ in: [{ n: 1, word: "hunter2" }] }],
    };
    for (const flag of ["--print-config", "--print-config=json"]) {
      const { stdout } = await run(program(samples, saved({})), `${flag} ${line}`);
      expect(stdout).not.toMatch(/^$|hunter2/);
    }
  });

  test("keeps them out after an edit through an alias", async () => {
    const aliased = program(
      { a: { b: { hosts: option(config.upstreams, { alias: "up" }) } } },
      saved({}),
    );
    const shown = await table(aliased, "--up.0.tags.1=x");
    expect(shown).toContain("a.b.hosts.0.tags.1 | x | flag --up.0.tags.1");
    expect(shown.join()).not.toContain("hunter2");
  });

  test("shows the items that replace a sample, also when one is edited", async () => {
    const layered = program(config, saved({ upstreams: [{ host: "a", port: 1, tags: ["t"] }] }));
    expect((await table(layered, "--upstreams.0.tags.1=u")).slice(0, 3)).toEqual([
      "upstreams.0.host | a | app.yaml",
      "upstreams.0.port | 1 | app.yaml",
      "upstreams.0.tags | [t, u] | flag --upstreams.0.tags.1",
    ]);
  });
});

describe("a secret", () => {
  test.each([
    ['--users={"name":"a","key":"hunter2"} --port=x'],
    ['--users {"key":"hunter2"'],
    ['--users {"name":"a", "key":"hunter2"}'],
    ['--users.0={"key":"hunter2"}'],
    ["--users.0.key hunter2"],
    ["--users.0.kye=hunter2"],
    ["--users.0.nmae hunter2"],
    ["--users.key hunter2"],
    ["--user.0.key=hunter2"],
    ["-- --users.0.key=hunter2"],
  ])("is not echoed in %s", async (line) => {
    const { code, stderr } = await run(app, `${line} --port=x`);
    expect([code, stderr]).toEqual([2, expect.stringContaining("***")]);
    expect(stderr).not.toContain("hunter2");
  });

  const derived = {
    users: config.users,
    auth: false,
    token: option("", { secret: true }),
    get header() {
      return this.auth ? btoa(this.token) : "";
    },
  };
  const line = "--auth --token=hunter2 --users.0.name=bob --users.0.key=swordfish";

  test("in an item or a getter is masked in what a handler throws", async () => {
    const fail = ({ header, users }) => {
      throw new Error(`${header} ${JSON.stringify(users)}`);
    };
    expect((await run(program(derived, { run: fail }), line)).stderr).toBe(
      'error: *** [{"name":"bob","role":"guest","key":"***","note":""}]\n',
    );
  });

  test("that a getter read only for the user's values masks it", async () => {
    const { stdout } = await run(program(derived, saved({})), `${line} --print-config`);
    expect(rows(stdout)).toContain("header | *** | default");
  });
});

describe("a mistake", () => {
  const open = program({
    hosts: list({ port: option(Number, { required: true }) }),
    services: config.services,
  });
  const marks = async (target, line) => (await run(target, line)).stderr.split("\n").slice(1, 3);

  test.each([
    ['--hosts {"port":"x"}', `'{"port":"x"}'`, ' got "x"'],
    ['--hosts {"port":1} --hosts {"prot":1}', `'{"prot":1}'`, " did you mean port?"],
    ["--hosts [{}]", "[{}]", ""],
    ["--hosts.0.port x", "x", ""],
    ["--hosts.0.port=x", "x", ""],
    ["--hosts.0.port=1 --hosts.5.port 1", "--hosts.5.port", " the next index is 1"],
  ])("in %s is marked at %s", async (line, fault, hint) => {
    const [echoed, carets] = await marks(open, line);
    expect(carets).toBe(" ".repeat(echoed.lastIndexOf(fault)) + "^".repeat(fault.length) + hint);
  });

  test("in a member that is no secret is shown", async () => {
    expect((await run(app, "--users.0.name=a --users.0.role=ownr")).stderr).toContain(
      lines(
        "  serve --users.0.name=a --users.0.role=ownr",
        `${" ".repeat(40)}^^^^ did you mean owner?`,
      ),
    );
  });

  test.each([
    ["--upstreams.0.prot", "--upstreams.0.port"],
    ["--upstreams.port", "--upstreams.0.port"],
    ["--upstream.1.prot", "--upstreams.1.port"],
    ["--services.web.imgae", "--services.web.image"],
    ["--services.web.mount.0.to", "--services.web.mounts.0.to"],
    ["--users.0.ntoe", undefined],
    ["--upstreams.0.zzzzzz", undefined],
  ])("such as %s gets the suggestion %s", async (flag, meant) => {
    expect(/did you mean (.*)\?/.exec((await run(app, `${flag}=1`)).stderr)?.[1]).toBe(meant);
  });
});

test.each([
  [["--upstreams.0."], ["--upstreams.0.host", "--upstreams.0.port", "--upstreams.0.tags"]],
  [["--users."], ["--users.0.name", "--users.0.role", "--users.0.key"]],
  [["--users.12.r"], ["--users.12.role"]],
  [
    ["--users.0.role", ""],
    ["guest", "owner"],
  ],
  [["--users.0.role=o"], ["--users.0.role=owner"]],
  [["--services.we"], []],
  [["--services.web.i"], ["--services.web.image"]],
  [["--services.web.mounts.1."], ["--services.web.mounts.1.to"]],
  [["--print-config=j"], ["--print-config=json"]],
])("completion of %j offers %j", async (words, offered) => {
  const { stdout } = await run(app, ["--completion-query", "--", "zsh", ...words]);
  expect(
    stdout
      .split("\n")
      .slice(1, -1)
      .map((line) => line.split("\t")[0]),
  ).toEqual(offered);
});

describe("an optional value", () => {
  const vite = command({
    name: "vite",
    config: {
      host: option("localhost", {
        bare: "0.0.0.0",
        arity: [0, 1],
        placeholder: "address",
        complete: () => ["box"],
      }),
      open: option(String, { bare: true, arity: [0, 1], placeholder: "path" }),
      jobs: option(2, { bare: true }),
      wait: option(1, { bare: 2, arity: [0, 1] }),
      dirs: option([String], { separator: ":" }),
      notes: option([String], { separator: false }),
      files: option([String], { arity: [1, Infinity] }),
      coverage: { enabled: option(false, { alias: "coverage" }) },
    },
  });
  vite.command("build", { run() {} });

  test("is in brackets, and a list says where it is split", async () => {
    expect(rows((await run(vite, "-h", wide)).stdout)).toEqual(
      expect.arrayContaining([
        "--host [address] | [default: localhost]",
        "--[no-]open [path]",
        "--[no-]jobs[=<number>] | [default: 2]",
        '--dirs <string> | [repeatable] [separated by ":"]',
        "--notes <string> | [repeatable]",
        "--files <string> [<string>...] | [repeatable]",
        "--coverage.enabled, --coverage",
      ]),
    );
  });

  test("is completed beside the commands, and marked when it is wrong", async () => {
    const ask = async (...words) =>
      (await run(vite, ["--completion-query", "--", "zsh", ...words])).stdout;
    expect(await ask("--host", "b")).toBe(lines("words 0", "build", "box"));
    expect(await ask("--no-o")).toBe(lines("words 0", "--no-open"));
    expect((await run(vite, "build --wait x")).stderr).toContain(
      lines("  vite build --wait x", `${" ".repeat(20)}^`),
    );
  });
});
