import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "./exec";

/** A package's entries and its declarations, without comments. After a deliberate change: npm test -- -u */
function reportOf(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(join(folder, "dist")).filter(
    (file) => file.endsWith(".d.ts") && file !== "internal.d.ts",
  );
  const entries = Object.keys(exports).filter((entry) => entry !== "./internal");
  const declarations = files.sort().map((file) => {
    const read = (name) => readFileSync(join(folder, "dist", name), "utf8");
    // Core's declarations for `import` only point at those for `require`.
    const text = read(read(file).startsWith("export * from") ? file.replace(/ts$/, "cts") : file);
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
    return `// ${file}\n${ts.createPrinter({ removeComments: true }).printFile(source)}`;
  });
  // The name of a shared file has a hash of its content.
  return [`// Entries: ${entries.join(" ")}\n`, ...declarations]
    .join("\n")
    .replace(/\b(types|options)-[\w-]{8}\b/g, "$1");
}

test.each(readdirSync(join(root, "packages")))(
  "the public API of %s is the one in its api.txt",
  async (name) => {
    const folder = join(root, "packages", name);
    await expect(reportOf(folder)).toMatchFileSnapshot(join(folder, "api.txt"));
  },
);
