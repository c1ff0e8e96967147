import parseWithMinimist from "minimist";
import { readWithCore } from "./arglet";
import * as shared from "./differences";
import { evaluate } from "./guide";
import { isNegative, isSwitch, takesValue } from "./places";

function read({ program: { rows }, argv }) {
  const options = { string: ["_"], boolean: [], alias: {}, default: {} };
  for (const { old } of rows.filter(({ isOperand }) => !isOperand)) {
    for (const [name, value] of Object.entries(evaluate(`{ ${old} }`))) {
      if (Array.isArray(value)) options[name].push(...value);
      else Object.assign(options[name], value);
    }
  }
  const given = parseWithMinimist(argv, options);
  const all = { ...given, files: given._, dryRun: given["dry-run"], tag: [given.tag ?? []].flat() };
  return { values: Object.fromEntries(rows.map(({ key }) => [key, all[key]])) };
}

const differences = {
  "--o a": shared.letterWithTwoDashes,
  "-oa": shared.attachedToLetter,
  "--out": {
    ...shared.valueLeftOut("string"),
    // A list has no such cure: with `bare`, the flag would stand for the whole list.
    refusal: (place) =>
      place.field?.list &&
      shared.standsAlone(place) &&
      shared.isAbout(place.issue, "missing-value", place.at),
  },
  "-5": { rewrite: ({ word, replace }) => isNegative(word) && replace("--other") },
  '-o ""': {
    readsAs({ isShort, isPlain, field, head, next, replace }) {
      if (!isShort || !isPlain || !takesValue(field) || next !== "") return;
      return replace(...(head.length > 2 ? [head.slice(0, -1)] : []), field.name);
    },
  },
  "-f=true": {
    readsAs: ({ head, isShort, field, tail, replace }) => {
      if (head === "--f") return replace(`--force${tail}`);
      return isShort && isSwitch(field) && tail.startsWith("=") && replace(field.name + tail);
    },
  },
  "--port": shared.valueLeftOut("number"),
  "--no-out": shared.negatedValue,
  "-o a -o b": shared.repeatedValue,
  "--other a": shared.valueOfUnknownFlag,
  "-p abc": shared.notANumber,
  "--force=off": shared.otherBooleanWord,
  "--dryRun": shared.otherSpelling,
  "--tag=": shared.emptyItem,
};

export const minimist = {
  name: "minimist",
  read,
  readWithArglet: readWithCore,
  layouts: [{ operands: ["files"] }],
  example: { operands: ["files"] },
  variables: [],
  differences,
};
