export { expandArgFiles } from "./arg-files";
export { discover } from "./discover";
export { fileFrom } from "./file-from";
export { toJsonSchema } from "./json-schema";
export { envFile, file } from "./sources";
