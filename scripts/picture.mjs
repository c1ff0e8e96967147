// Prints the README's picture, drawn from what the README's own `cli` example really prints.
// With the packages built: node scripts/picture.mjs > docs/terminal.svg
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const COMMAND_LINES = ["--help", "--mode prdo"];
const COLUMNS = 90;
const CELL = { width: 8.4, height: 20, baseline: 15 };
const MARGIN = 20;
const FONTS = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";

/**
 * What each ANSI code adds to the style of the text after it, until a reset.
 * @type {Record<string, object>}
 */
const CODES = {
  1: { "font-weight": "bold" },
  31: { fill: "#ff8078" },
  32: { fill: "#86d993" },
  33: { fill: "#e8c468" },
  36: { fill: "#6fd0e0" },
};
const RESET = "0";
const ESCAPE = "\x1b[";

function readExample() {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const blocks = [...readme.matchAll(/^```ts\n([\s\S]*?)^```$/gm)].map((match) => match[1]);
  const example = blocks.find((block) => block?.includes("await cli("));
  if (!example) throw new Error("README.md has no example that calls cli");
  return example;
}

/**
 * A prompt with these arguments, and then the program's answer.
 * @param {string} program
 * @param {string} line
 */
function transcribe(program, line) {
  const args = ["--input-type=module", "-e", program, "--", ...line.split(" ")];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: new URL("../examples", import.meta.url), // where the packages can be imported
    env: { FORCE_COLOR: "1", COLUMNS: String(COLUMNS) },
    encoding: "utf8",
  });
  return `${ESCAPE}32m$${ESCAPE}${RESET}m node build.js ${line}\n${stdout}${stderr}`;
}

/**
 * @param {object} style
 * @param {string} code
 */
function restyle(style, code) {
  if (code === RESET) return {};
  if (!CODES[code]) throw new Error(`No style for the ANSI code ${code}`);
  return { ...style, ...CODES[code] };
}

/** @param {string} text */
const toXml = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
/** @param {number} columns */
const toPixels = (columns) => Number((columns * CELL.width).toFixed(1));

/**
 * Each run of words is pinned to its columns, so that the carets line up in any viewer's font.
 * @param {string} line
 * @param {number} row
 */
function drawLine(line, row) {
  const y = CELL.height * row + CELL.baseline;
  const drawn = [];
  let style = {};
  let column = 0;
  for (const [index, piece] of line.split(ESCAPE).entries()) {
    let text = piece;
    if (index > 0) {
      const end = piece.indexOf("m");
      style = piece.slice(0, end).split(";").reduce(restyle, style);
      text = piece.slice(end + 1);
    }
    const attributes = Object.entries(style)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join("");
    for (const { 0: words, index: start } of text.matchAll(/\S+( \S+)*/g)) {
      const place = `x="${toPixels(column + start)}" y="${y}"`;
      const length = `textLength="${toPixels(words.length)}"`;
      drawn.push(`<text ${place} ${length}${attributes}>${toXml(words)}</text>`);
    }
    column += text.length;
  }
  return drawn;
}

const program = readExample();
const transcript = COMMAND_LINES.map((line) => transcribe(program, line)).join("\n");
const lines = transcript.trimEnd().split("\n");
const width = 2 * MARGIN + toPixels(COLUMNS);
const height = 2 * MARGIN + CELL.height * lines.length;

console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>A program's help, and an error that points at the mistake</title>
<rect width="${width}" height="${height}" rx="8" fill="#1b1e25"/>
<g transform="translate(${MARGIN} ${MARGIN})" font-family="${FONTS}" font-size="14" fill="#e2e5ea">
${lines.flatMap(drawLine).join("\n")}
</g>
</svg>`);
