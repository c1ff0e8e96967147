import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { root } from "./exec";

/** Each file of a package's source, with the files of it that it imports: for types or on demand too. */
export function graphOf(name) {
  const source = join(root, "packages", name, "src");
  const files = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"));
  const textOf = (file) => readFileSync(join(source, file), "utf8");
  const importsOf = (file) =>
    [...textOf(file).matchAll(/(?:from |import[ (])"(\.[^"]*)"/g)]
      .map(([, specifier]) => posix.join(posix.dirname(file), specifier))
      .flatMap((path) => files.filter((one) => [`${path}.ts`, `${path}/index.ts`].includes(one)));
  return Object.fromEntries(files.map((file) => [file, importsOf(file)]));
}

/** The circles of imports, each as the way round it. */
export function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const next of graph[file]) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of Object.keys(graph)) visit(file, []);
  return circles;
}

/**
 * What breaks an order of layers, which is given from the top down. A layer is a file or a folder
 * (`name/`), or a list of those that may import each other. A file is in the one that fits it closest.
 */
export function breachesOf(graph, layers) {
  const places = layers
    .flatMap((layer, depth) => [layer].flat().map((path) => ({ path, depth })))
    .sort((a, b) => b.path.length - a.path.length);
  const placeOf = (file) => places.find(({ path }) => file.startsWith(path));
  const files = Object.keys(graph);
  return [
    ...files.filter((file) => !placeOf(file)).map((file) => `${file} is in no layer`),
    ...places
      .filter((place) => !files.some((file) => placeOf(file) === place))
      .map(({ path }) => `${path} has no file`),
    ...files.flatMap((file) =>
      graph[file]
        .filter((other) => placeOf(other)?.depth < placeOf(file)?.depth)
        .map((other) => `${file} imports ${other}`),
    ),
  ];
}
