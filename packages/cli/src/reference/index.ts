export { toHelp } from "./help";
export { toJson } from "./json";
export { toManPage } from "./man";
export { toMarkdown } from "./markdown";
