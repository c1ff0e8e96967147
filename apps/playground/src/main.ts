#!/usr/bin/env node
import { userArguments } from "@arglet/core";
import { app } from "./app";

const argv = userArguments();
// pnpm forwards the `--` that npm drops.
await app.run(argv[0] === "--" ? argv.slice(1) : argv);
