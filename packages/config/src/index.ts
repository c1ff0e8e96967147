export { expandArgFiles } from "./arg-files";
export { filePath } from "./file-path";
export { fromSchema } from "./from-schema/from-schema";
export { toJsonSchema } from "./json-schema";
export type { DiscoverOptions, FileOptions, NamedFileOptions } from "./options";
export { secretFiles } from "./secret-files";
export { discover, envFile, file, fileFrom } from "./sources";
