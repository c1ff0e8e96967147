import { command } from "@arglet/cli";
import { toHelp, toJson, toManPage, toMarkdown } from "@arglet/cli/reference";
import { count, list, option, positional } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { lines, offers, ran, report, run } from "./run";

describe("a command's help", () => {
  const app = command({
    name: "box",
    config: {
      verbose: count({ short: "v" }),
      tls: { cert: "" },
      log: { file: "" },
      format: "text",
    },
  });
  const image = app.command("image", { config: { store: "" } });
  image.command("pull", {
    config: {
      name: positional(String),
      log: { progress: false },
      all: false,
      format: "json",
      jobs: option(0, { section: "Speed" }),
    },
  });

  test("lists its own flags first, and inherited ones under Global flags", async () => {
    expect((await run(app, "image pull -h")).stdout.replace(/ +\[(?!flags|name).*/g, "")).toBe(
      lines(
        "Usage: box image pull [flags] [name]",
        "",
        "Arguments:",
        "  [name]",
        "",
        "Flags:",
        "  --format <string>",
        "  --all",
        "",
        "log:",
        "  --log.progress",
        "  --log.file <string>",
        "",
        "Speed:",
        "  --jobs <number>",
        "",
        "Global flags:",
        "  -v, --verbose",
        "      --store <string>",
        "  -h, --help            Show this help",
        "",
        "tls:",
        "  --tls.cert <string>",
      ),
    );
  });

  test("has no Global flags where nothing is inherited", async () => {
    const bare = command({ name: "box" });
    bare.command("go", { config: { fast: false } });
    expect((await run(bare, "go -h")).stdout).toMatch(/\nFlags:\n +--fast\n +-h, --help.*\n$/);
    expect((await run(app, "-h")).stdout).not.toContain("Global");
  });
});

describe("the usage setting", () => {
  const usage = ["cp [flags] <source> <target>", "cp [flags] -t <folder> <source>..."];
  const app = command({ name: "cp", usage, config: { files: positional([String]) } });

  test("replaces the generated line, in help and in every reference", async () => {
    expect((await run(app, "-h")).stdout).toContain(`Usage: ${usage[0]}\n       ${usage[1]}\n\n`);
    expect(toMarkdown(app)).toContain(lines("```sh", ...usage, "```"));
    expect(toManPage(app)).toContain(lines(usage[0], ".br", usage[1].replace("-", "\\-")));
    expect(JSON.parse(toJson(app)).usage).toEqual(usage);
  });

  test("wraps between a line's parts", async () => {
    const long = command({ name: "cp", usage: "cp [-t <folder> | -T] [--mode <bits>] <source>" });
    expect((await run(long, "-h", { columns: 36 })).stdout).toContain(
      lines("Usage: cp [-t <folder> | -T]", "         [--mode <bits>] <source>"),
    );
  });

  test("is not inherited, and follows a program to where it is mounted", () => {
    const db = command({ name: "db", usage: "db <command>\nDEBUG=1 dbx" });
    db.command("seed", { usage: "db seed <file>" });
    db.command("drop");
    const shop = command({ name: "shop" });
    shop.command("store", db);
    expect(toHelp(shop, ["store"])).toContain("Usage: shop store <command>\n       DEBUG=1 dbx\n");
    expect(toHelp(shop, ["store", "seed"])).toContain("Usage: shop store seed <file>\n");
    expect(toHelp(shop, ["store", "drop"])).toContain("Usage: shop store drop [flags]\n");
  });

  test.each([[[]], [""], [() => "a key that an older program had"]])("%j is none", (none) => {
    expect(toHelp(command({ name: "cp", usage: none }))).toContain("Usage: cp [flags]\n");
  });
});

describe("toHelp", () => {
  const app = command({ name: "git", describe: "\x1b[1mKeep\x1b[0m the history of some files" });
  const remote = app.command("remote", { alias: "r" });
  remote.command("add", { hidden: true, config: { token: option("hunter2", { secret: true }) } });

  test.each([[[]], [["remote"]], [["r", "add"]]])(
    "gives what --help prints after %j",
    async (names) => {
      const argv = [...names, "--help"];
      expect(toHelp(app, names)).toBe((await run(app, argv)).stdout);
      expect(toHelp(app, names, { width: 30, color: true })).toBe(
        (await run(app, argv, { columns: 30, isTTY: true })).stdout,
      );
    },
  );

  test("starts at the command that it is given", () => {
    expect(toHelp(remote, ["add"])).toBe(toHelp(app, ["remote", "add"]));
  });

  test("refuses a name that leads nowhere", () => {
    expect(() => toHelp(app, ["remote", "ad"])).toThrow('git remote has no command "ad"');
  });
});

describe("a name or an alias", () => {
  const app = command({
    name: "tsc",
    config: {
      out: option("", { name: "outDir", alias: ["out_dir", "O"], shortcuts: { here: "." } }),
      typeCheck: option(true, { alias: "typeCheck" }),
      rootDir: "",
      refs: list({ file: option("", { name: "filePath" }) }),
    },
    run: report,
  });

  test("is shown as the author wrote it, and a key in kebab-case", () => {
    const help = toHelp(app, [], { width: 200 });
    for (const shown of [
      "-O, --outDir, --out_dir <string>",
      "Same as --outDir=.",
      "--[no-]type-check, --[no-]typeCheck",
      "--root-dir <string>",
      "--refs.<n>.filePath <string>",
    ])
      expect(help).toContain(shown);
  });

  test("is completed so too, and is read as it is shown", async () => {
    expect(await offers(app, "--out")).toEqual(["--outDir", "--out_dir"]);
    expect(await ran(app, "--out_dir=a --no-typeCheck")).toMatchObject({
      out: "a",
      typeCheck: false,
    });
  });
});

test("commands have a column of their own, and stay beside their text on a narrow screen", () => {
  const app = command({
    name: "box",
    builtIns: { completion: false },
    config: { context: option("", { describe: "The daemon" }) },
  });
  app.command("run", { describe: "Start one" });
  app.command("image", { describe: "Manage images" });
  const commands = lines("Commands:", "  run    Start one", "  image  Manage images");
  expect(toHelp(app)).toContain(commands);
  expect(toHelp(app, [], { width: 45 })).toContain(
    lines(commands, "Flags:", "  --context <string>", "        The daemon", "  -h, --help"),
  );
});
