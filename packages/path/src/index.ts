export { getPath, hasPath, setPath } from "./access";
export { isPlainObject, leaves } from "./leaves";
export { MAX_DEPTH } from "./limit";
export { envCase, fold, kebabCase } from "./spelling";
export type { Path, PathValue } from "./types";
