export { expandArgFiles } from "./arg-files";
export { filePath } from "./file-path";
export { fromSchema } from "./from-schema/from-schema";
export { toJsonSchema } from "./json-schema";
export { discover, file, fileFrom } from "./json-sources";
export type { DiscoverOptions, FileOptions, NamedFileOptions } from "./options";
export { secretFiles } from "./secret-files";
