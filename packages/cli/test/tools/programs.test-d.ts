import type { Command } from "@arglet/cli";
import { expectTypeOf, test } from "vitest";
import * as programs from "./programs";

test("the tools' declarations compile with no cast", () => {
  expectTypeOf(programs.docker.run).toEqualTypeOf<Command["run"]>();
});
