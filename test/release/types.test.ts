import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../exec";
import { CHECKS, checkHovers } from "../types/suite";
import { consumer, succeed, tarball } from "./consumer";

const PACKAGES = ["core", "cli", "config", "coerce", "path"];
const VERSIONS = ["5.0", "latest"];

function project(version, ...more) {
  const cwd = consumer([...PACKAGES.map(tarball), `typescript@${version}`, ...more]);
  return { cwd, compiler: join(cwd, "node_modules/typescript") };
}

test.each(VERSIONS)("the types read well on TypeScript %s", (version) => {
  const made = project(version);
  for (const check of Object.values(CHECKS)) check(made);
  // The native compiler has no language service to import. Its declarations stand for the hovers.
  if (version !== "latest") checkHovers(made);
});

/** Of vitest, the type tests need only this, and its own types need a newer compiler. */
const VITEST = `export { expectTypeOf } from "expect-type";
export declare function test(title: string, body: () => unknown): void;`;

/** The schema libraries, in the versions that the type tests were written for. */
const versions = Object.assign(
  {},
  ...["core", "config"].map(
    (name) =>
      JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"))
        .devDependencies,
  ),
);
const LIBRARIES = ["zod", "valibot", "arktype", "@valibot/to-json-schema"].map(
  (name) => `${name}@${versions[name]}`,
);

test.each(VERSIONS)("the packages' type tests hold on TypeScript %s", (version) => {
  const { cwd, compiler } = project(
    version,
    "expect-type@1",
    "@types/node@20.11",
    "--legacy-peer-deps",
    ...LIBRARIES,
  );
  writeFileSync(join(cwd, "vitest.ts"), VITEST);
  const files = PACKAGES.flatMap((name) => {
    cpSync(join(root, "packages", name, "test"), join(cwd, name, "test"), { recursive: true });
    writeFileSync(join(cwd, name, "src.ts"), `export * from "@arglet/${name}";`);
    return (
      readdirSync(join(cwd, name), { recursive: true })
        .filter((file) => file.endsWith(".test-d.ts"))
        // ArkType's own types need a newer compiler for the defaults that this one declares.
        .filter((file) => version !== "5.0" || !file.endsWith("from-schema.test-d.ts"))
        .map((file) => join(name, file))
    );
  });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: ["node"],
    paths: { vitest: ["./vitest.ts"] },
  };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  expect(succeed(cwd, "node", join(compiler, "bin/tsc"))).toBe("");
});
