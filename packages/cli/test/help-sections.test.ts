import { command } from "@arglet/cli";
import { count, option, positional } from "@arglet/core";
import { describe, expect, test } from "vitest";
import { lines, run } from "./run";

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
