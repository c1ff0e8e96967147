// The one JavaScript file behind both of the package's entries. Each entry has its own declarations.
export * from "./index";
export { default } from "./index";
export * from "./internal";
