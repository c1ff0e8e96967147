import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { isRegularFile } from "./text";

/** In the registry, since the package has several entries and a program may load more than one. */
const MARK = Symbol.for("arglet.file");

/** Spread into a layer whose name is the path of the file that gave it. Another source's name may be anything. */
export const FROM_FILE: object = { [MARK]: true };

const folders = new WeakMap<object, string>();

/** Where a relative path from this layer starts. Empty text stands for the working folder. */
export function relativeBase(layer: { readonly name: string } | undefined): string {
  if (!layer || !(MARK in layer)) return "";
  const folder = folders.get(layer) ?? folderOf(layer.name);
  folders.set(layer, folder);
  return folder;
}

/** A pipe has no folder of its own, nor has a file that the shell opened, so the working folder serves. */
export function folderOf(name: string): string {
  const isHandle = /^\/dev\/(stdin$|fd\/)|^\/proc\/\w+\/fd\//.test(name);
  return isRegularFile(name) && !isHandle ? dirname(name) : "";
}

/** The path that a file in `folder` means. On Windows `\temp` counts as absolute, yet takes the folder's drive. */
export function pathFrom(folder: string, path: string): string {
  if (!isAbsolute(path)) return join(folder, path);
  return sep === "\\" && /^[\\/](?![\\/])/.test(path) ? resolve(folder, path) : path;
}
