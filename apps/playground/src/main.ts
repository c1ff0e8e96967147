#!/usr/bin/env node
import { userArguments } from "@arglet/core";
import { programFor } from "./app";

const typed = userArguments();
// pnpm forwards the `--` that npm drops.
const argv = typed[0] === "--" ? typed.slice(1) : typed;
await programFor(argv).run(argv);
