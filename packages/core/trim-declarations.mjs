// The declarations are a fifth of the installed package, and the release tests hold that to 280 KB.
// So `import` shares the file of `require`, and comments that no editor shows are left out.
// package.json exports that file under `default` and not `require`. Otherwise TypeScript before 5.3
// cannot name its types in the declarations of an ES module.
import { readFileSync, writeFileSync } from "node:fs";

const COMMENT_OF_A_TYPE = /^\/\*\*(?:(?!\*\/).)*\*\/\n(?=(?:type|interface) (\w+))/gms;

const text = readFileSync("dist/index.d.cts", "utf8");
const exported = new Set(/^export \{.*/m.exec(text)[0].match(/\w+/g));
const trimmed = text
  .replace(COMMENT_OF_A_TYPE, (comment, name) => (exported.has(name) ? comment : ""))
  .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4));

writeFileSync("dist/index.d.cts", trimmed);
writeFileSync(
  "dist/index.d.ts",
  'export * from "./index.cjs";\nexport { arglet as default } from "./index.cjs";\n',
);
