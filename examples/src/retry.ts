// A wrapper that forwards its arguments: node retry.js --times 3 git fetch --all
import { spawnSync } from "node:child_process";
import arglet, { option, positional, rest } from "@arglet/core";

const { times, program, args } = arglet(
  {
    times: option(2, { short: "n", min: 1, integer: true }),
    program: positional(String, { required: true }),
    args: rest(),
  },
  // From the program's name on, every word is the child's.
  { stopEarly: true },
);

for (let attempt = 1; attempt <= times && process.exitCode !== 0; attempt++) {
  const { status, error } = spawnSync(program, args, { stdio: "inherit" });
  if (error) throw error;
  process.exitCode = status ?? 1;
}
