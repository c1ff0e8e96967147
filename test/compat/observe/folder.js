import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

function encode(text, savedAs) {
  const has = (word) => savedAs.includes(word);
  const whole = (has("bom") ? "\ufeff" : "") + (has("crlf") ? text.replaceAll("\n", "\r\n") : text);
  const bytes = Buffer.from(whole, has("utf16") ? "utf16le" : has("latin1") ? "latin1" : "utf8");
  return has("utf16be") ? bytes.swap16() : bytes;
}

/** Observes in a new working folder with these files, and leaves its path out of the outcomes. */
export async function inFolder({ files, savedAs = "utf8" }, observe) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "arglet-")));
  try {
    process.chdir(root);
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(name), { recursive: true });
      writeFileSync(name, encode(text, savedAs));
    }
    return JSON.parse(JSON.stringify(await observe(root)).replaceAll(root, "<root>"));
  } finally {
    process.chdir(tmpdir());
    rmSync(root, { recursive: true });
  }
}
