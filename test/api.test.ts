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
    const source = ts.createSourceFile(
      file,
      readFileSync(join(folder, "dist", file), "utf8"),
      ts.ScriptTarget.Latest,
    );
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
