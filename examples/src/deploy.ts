// Files under the environment and flags: node deploy.js --config staging.yaml @extra.args
import { discover, envFile, expandArgFiles, fileFrom } from "@arglet/config";
import arglet, { option } from "@arglet/core";

const { target, replicas, regions } = arglet(
  {
    config: String,
    target: { host: "localhost", port: 22 },
    replicas: option(1, { min: 1, integer: true }),
    regions: ["eu"],
  },
  expandArgFiles(process.argv.slice(2)),
  { envPrefix: "DEPLOY", sources: [discover("deploy"), fileFrom("config"), envFile(".env")] },
);

console.log(`${replicas} on ${target.host}:${target.port} in ${regions.join(", ")}`);
