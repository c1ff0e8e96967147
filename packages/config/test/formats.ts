import { stringify as toToml } from "smol-toml";
import { stringify as toYaml } from "yaml";

/** The same data as a file of each format. */
export function inEachFormat(data) {
  return [
    ["app.json", JSON.stringify(data)],
    ["app.yaml", toYaml(data)],
    ["app.toml", toToml(data)],
  ];
}
