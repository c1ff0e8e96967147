import { inFolder } from "./folder.js";
import { attempt, evaluate, hiddenIn, marksOf, members } from "./outcome.js";
import { observeParse } from "./parse.js";

const FIELD = ["path", "kind", "type", "list", "switch", "default", "flags", "env", "hidden"];
const SETTINGS = ["required", "choices", "min", "max", "integer", "describe"];

function fieldOf(field) {
  const given = SETTINGS.filter((name) => field.settings[name]);
  const marks = ["sample", "derived", "secret"].filter((name) => field[name]);
  return {
    ...members(field, [...FIELD, ...marks]),
    settings: members(field.settings, given),
    format: field.format && `${field.format.name} ${field.format.write(90_000)}`,
    item: field.item?.map(fieldOf),
  };
}

/** What `debug` and the messages keep secret, and the marks of each origin. */
function secrecyOf(api, input) {
  const lines = [];
  const options = { ...evaluate(input.options, api), debug: (line) => lines.push(line) };
  const parsed = api.parse(evaluate(input.defaults, api), input.argv, options);
  const said = [...parsed.issues, ...parsed.warnings].map(({ message, hint }) => [message, hint]);
  return {
    result: {
      debug: { printed: lines.length > 0, ...hiddenIn(lines.join("\n"), input) },
      messages: hiddenIn(said.join("\n"), input),
      marks: parsed.ok ? marksOf(parsed.origins) : {},
    },
    detail: lines,
  };
}

/** As `observeParse`, in a folder of files, and with what items, units, getters and secrets add. */
export function observeFeatures(api, input, recorded) {
  return inFolder(input, (root) => {
    const here = recorded && JSON.parse(JSON.stringify(recorded).replaceAll("<root>", root));
    return {
      ...observeParse(api, input, here),
      fields: attempt(() => {
        const parser = api.compile(evaluate(input.defaults, api), evaluate(input.options, api));
        return { result: parser.fields.map(fieldOf) };
      }),
      secrecy: attempt(() => secrecyOf(api, input)),
    };
  });
}
