export { expandArgFiles } from "./arg-files";
export { discover } from "./discover";
export { toJsonSchema } from "./json-schema";
export { envFile, file, fileFrom } from "./sources";
