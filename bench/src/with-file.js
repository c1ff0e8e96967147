// Whole programs with described flags, variables and one small config file.
import { rowsAgainst, timeFreshProcesses } from "./fresh-process.js";
import { printTable } from "./measure.js";

const ARGV = ["--port", "8080", "--dry-run"];
const OUTPUT = "example.test 8080 4 true\n";
const PRINT = "console.log(config.host, config.port, config.workers, config.dryRun);";

/** @param {string} source The name of a source of `@arglet/config`, and its argument. */
const withArglet = (source) => `const { cli } = await import("@arglet/cli");
const { option } = await import("@arglet/core");
const { ${source.split("(")[0]} } = await import("@arglet/config");
const config = await cli(
  {
    host: option("localhost", { describe: "Address to bind" }),
    port: option(3000, { short: "p", describe: "Port to listen on" }),
    workers: option(1, { describe: "Number of workers" }),
    output: option("dist", { short: "o", describe: "Folder to write" }),
    dryRun: option(false, { describe: "Write nothing" }),
  },
  { name: "app", envPrefix: "APP", sources: [${source}] },
);
${PRINT}`;

/** @param {string} load Declares `saved`, the values of the file. */
const withCac = (load) => `const { cac } = await import("cac");
${load}
const { env } = process;
const { options: config } = cac("app")
  .option("--host <host>", "Address to bind", { default: env.APP_HOST ?? saved.host ?? "localhost" })
  .option("-p, --port <port>", "Port to listen on", { default: Number(env.APP_PORT ?? saved.port ?? 3000) })
  .option("--workers <n>", "Number of workers", { default: Number(env.APP_WORKERS ?? saved.workers ?? 1) })
  .option("-o, --output <folder>", "Folder to write", { default: env.APP_OUTPUT ?? saved.output ?? "dist" })
  .option("--dry-run", "Write nothing")
  .help()
  .parse();
${PRINT}`;

const WORKLOADS = {
  json: {
    files: {
      "app.json": '{\n  "host": "example.test",\n  "workers": 4,\n  "output": "build"\n}\n',
    },
    source: 'file("app.json")',
    peer: "cac with lilconfig",
    load: 'const saved = (await import("lilconfig")).lilconfigSync("app").load("app.json").config;',
  },
  env: {
    files: { ".env": "APP_HOST=example.test\nAPP_WORKERS=4\nAPP_OUTPUT=build\n" },
    source: 'envFile(".env")',
    peer: "cac with dotenv",
    load: '(await import("dotenv")).config();\nconst saved = {};',
  },
  yaml: {
    files: { "app.yaml": "host: example.test\nworkers: 4\noutput: build\n" },
    source: 'file("app.yaml")',
    peer: "cac with cosmiconfig",
    load: 'const saved = (await import("cosmiconfig")).cosmiconfigSync("app").load("app.yaml").config;',
  },
};

export function measureWithFile() {
  for (const [format, { files, source, peer, load }] of Object.entries(WORKLOADS)) {
    const sources = { arglet: withArglet(source), [peer]: withCac(load) };
    printTable(
      `A program with ${Object.keys(files)}, in a fresh process`,
      ["Libraries", "ms", "Time against Arglet's"],
      rowsAgainst(timeFreshProcesses(format, sources, ARGV, OUTPUT, files), "arglet"),
    );
  }
}
