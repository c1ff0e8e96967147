import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folder, node, root } from "../../test/exec";

const example = (name) => join(root, "examples/dist", `${name}.js`);

test("cp copies its operands into the last", () => {
  const cwd = folder({ "a,b": "1", "-c": "2", "out/.keep": "" });
  expect(node([example("cp"), "-v", "a,b", "--", "-c", "out"], { cwd }).stdout).toBe(
    "a,b -> out/a,b\n-c -> out/-c\n",
  );
  expect(readFileSync(join(cwd, "out/-c"), "utf8")).toBe("2");
});

test("retry forwards the child's arguments untouched", () => {
  const child = ["sh", "-c", 'printf "[%s]" "$@"; exit 3', "sh", "-n", "--", "a b"];
  expect(node([example("retry"), "-n3", ...child])).toMatchObject({
    status: 3,
    stdout: "[-n][--][a b]".repeat(3),
  });
  expect(node([example("retry"), "echo", "once"])).toMatchObject({ status: 0, stdout: "once\n" });
});

test("the server takes its settings from flags and the environment", async () => {
  const env = { APP_GREETING: "Hi", APP_TOKEN: "t", APP_SERVER_PORT: "1" };
  const child = spawn(process.execPath, [example("server"), "-p0"], { env });
  onTestFinished(() => void child.kill());
  const url = String(await once(child.stdout, "data")).trim();
  expect((await fetch(url)).status).toBe(401);
  expect(await (await fetch(url, { headers: { authorization: "Bearer t" } })).text()).toBe("Hi");
});

test("deploy merges a found file, a named file, .env and an argument file", () => {
  const cwd = folder({
    "deploy.config.toml": "replicas = 2\n[target]\nhost = 'found'",
    "staging.yaml": "target:\n  host: staging",
    ".env": "DEPLOY_TARGET_PORT=2222",
    "extra.args": "--regions no,us",
  });
  const { stdout } = node([example("deploy"), "--config=staging.yaml", "@extra.args"], {
    cwd,
    env: { HOME: cwd },
  });
  expect(stdout).toBe("2 on staging:2222 in no, us\n");
});

test.each([
  [["-C", "commit"], 0, "Nothing has changed in commit\n"],
  [["ci", "-am", "Fix it"], 0, "Committed all: Fix it\n"],
  [["remote", "-v", "add", "origin", "https://a.test/r"], 0, "Added origin at https://a.test/r\n"],
  [["switch", "nowhere"], 1, ""],
  [["comit"], 2, ""],
])("vcs %j exits with %d", (args, status, stdout) => {
  expect(node([example("vcs"), ...args])).toMatchObject({ status, stdout });
});

test("build, made by tsup with the plugin, reads its casts and comments", () => {
  expect(
    JSON.parse(node([example("build"), "--ids=1,2", "--tags=1,2", "--retries=3"]).stdout),
  ).toEqual({
    mode: "dev",
    ids: [1, 2],
    tags: ["1", "2"],
    retries: 3,
  });
  expect(node([example("build"), "-h"]).stdout).toContain(
    "Which build to make [choices: dev, prod]",
  );
  expect(node([example("build"), "--mode=x"]).status).toBe(2);
});

test("scrape reads jobs from a file, and a flag changes one leaf", () => {
  const cwd = folder({
    "scrape.yaml":
      "jobs:\n  - name: web\n    interval: 15s\n    groups:\n      - targets: [a:80, b:80]\n        labels: { zone: 01 }",
  });
  const run = (...argv) => node([example("scrape"), ...argv], { cwd });
  expect(run("--jobs.0.groups.0.targets.1=c:80").stdout).toBe(
    "a:80 every 15s {job=web,zone=01}\nc:80 every 15s {job=web,zone=01}\n",
  );
  expect(run("--jobs.0.interval=5").stderr).toContain("--jobs.0.interval expects a duration");
});
