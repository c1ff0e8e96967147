import { command } from "@arglet/cli";

/** Runs a program on streams of its own. `line` is split at spaces, unless it is a list. */
export async function run(app, line, { env, ...terminal } = {}) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name) => ({
    ...terminal,
    write: (text) => {
      printed[name] += text;
    },
  });
  const argv = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
  const code = await app.run(argv, {
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    ...(env && { env }),
  });
  return { code, ...printed };
}

export const program = (config, settings) => command({ name: "serve", config, ...settings });

export const lines = (...all) => `${all.join("\n")}\n`;
