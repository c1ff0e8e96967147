import arglet, { compile } from "@arglet/core";
import { leaves } from "@arglet/path";
import { peersFor } from "../peers.js";

const defaults = {
  server: { host: "localhost", port: 3000, tls: { cert: "", on: false } },
  db: { hosts: ["local"], ports: [5432], pool: 4 },
  log: { level: "info" },
};
const parser = compile(defaults);

/** @param {object} config */
const flatten = (config) =>
  /** @type {import("../peers.js").Flat} */ (
    Object.fromEntries(leaves(config).map(({ path, value }) => [path, value]))
  );

/** @type {import("../throughput.js").Workload} */
export const nested = {
  title: "Nested paths with lists (getopts, mri, arg and util.parseArgs leave the keys flat)",
  argv: "--server.port 8080 --server.tls.on --server.tls.cert=a.pem --db.hosts=a --db.hosts=b --db.ports=1 --db.ports=2 --log.level debug".split(
    " ",
  ),
  expected: {
    "server.host": "localhost",
    "server.port": 8080,
    "server.tls.cert": "a.pem",
    "server.tls.on": true,
    "db.hosts": ["a", "b"],
    "db.ports": [1, 2],
    "db.pool": 4,
    "log.level": "debug",
  },
  contenders: {
    arglet: { parse: (argv) => arglet(defaults, argv), reshape: flatten },
    "arglet, compiled": { parse: (argv) => parser.parse(argv).config, reshape: flatten },
    ...peersFor(flatten(defaults), {
      names: ["getopts", "mri", "arg", "minimist", "util.parseArgs", "yargs-parser"],
    }),
  },
};
