export { arglet, arglet as default } from "./arglet";
export type { Config, Options } from "./types";
