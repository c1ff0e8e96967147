import { command } from "@arglet/cli";

/** Runs a program on streams of its own. `line` is split at spaces, unless it is a list. */
export async function run(app, line, { env, stdin, signal, ...terminal } = {}) {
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
    stdin,
    signal,
  });
  return { code, ...printed };
}

export const program = (config, settings) => command({ name: "serve", config, ...settings });

export const lines = (...all) => `${all.join("\n")}\n`;

/** A handler that prints its config, for `ran`. */
export const report = (config, { stdout }) => stdout.write(JSON.stringify(config));

/** What the handler printed as JSON, or else the program's complaint. */
export async function ran(app, line, terminal) {
  const { stdout, stderr } = await run(app, line, terminal);
  return stderr || JSON.parse(stdout);
}

export const errors = async (app, line) => (await run(app, line)).stderr.match(/(?<=^error: ).*/gm);

/** What completion offers at the end of a line. */
export async function offers(app, line) {
  const { stdout } = await run(app, ["--completion-query", "--", "zsh", ...line.split(" ")]);
  return stdout
    .split("\n")
    .slice(1, -1)
    .map((entry) => entry.split("\t")[0]);
}
