// A git-like program: node vcs.js -C repo remote add origin https://example.com/repo
import { command } from "@arglet/cli";
import { count, option, positional } from "@arglet/core";

const branches = ["main", "fix/typo", "release: 1.0"];

const app = command({
  name: "vcs",
  version: "1.0.0",
  describe: "A toy version control program, which only says what it would do",
  config: {
    dir: option(".", { short: "C", describe: "Run as if started here", complete: "directory" }),
    verbose: count({ short: "v", describe: "Say more" }),
  },
  examples: [{ command: 'vcs commit -am "Fix the typo"', describe: "Commit every change" }],
});

app.command("status", {
  describe: "Show what has changed",
  default: true,
  run: ({ dir }) => console.log(`Nothing has changed in ${dir}`),
});

app.command("commit", {
  describe: "Record changes",
  alias: "ci",
  config: {
    message: option(String, { short: "m", required: true, describe: "What changed, and why" }),
    all: option(false, { short: "a", describe: "Include every changed file" }),
    files: positional([String], { describe: "Files to include" }),
  },
  run: ({ message, all, files }) =>
    console.log(`Committed ${all ? "all" : files.join(", ")}: ${message}`),
});

app.command("switch", {
  describe: "Change branch",
  config: { branch: positional(String, { required: true, complete: async () => branches }) },
  run({ branch }) {
    if (!branches.includes(branch)) throw new Error(`there is no branch ${branch}`);
    console.log(`On ${branch}`);
  },
});

const remote = app.command("remote", { describe: "Manage other repositories" });
remote.command("add", {
  describe: "Add a remote",
  config: {
    name: positional(String, { required: true }),
    url: positional(URL, { required: true }),
  },
  run: ({ name, url, verbose }) =>
    console.log(verbose ? `Added ${name} at ${url}` : `Added ${name}`),
});

await app.run();
