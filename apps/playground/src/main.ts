#!/usr/bin/env node
import { userArguments } from "@arglet/core";
import { runPlayground } from "./app";

const typed = userArguments();
// pnpm forwards the `--` that npm drops.
const argv = typed[0] === "--" ? typed.slice(1) : typed;
await runPlayground(argv);
