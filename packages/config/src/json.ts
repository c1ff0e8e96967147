export { expandArgFiles } from "./arg-files";
export { filePath } from "./file-path";
export { fromSchema } from "./from-schema/from-schema";
export { toJsonSchema } from "./json-schema";
export type { DiscoverOptions, FileOptions, NamedFileOptions } from "./options";
export { discover, file, fileFrom } from "./sources/json-only";
export { secretFiles } from "./sources/secret-files";
