// A program pays for a parser only when it meets that format. Sources are synchronous, so this
// has to be `require`, and it is written out for each so that bundlers can follow it.
module.exports = {
  json: () => require("jsonc-parser"),
  yaml: () => require("yaml"),
  toml: () => require("smol-toml"),
  env: () => require("dotenv"),
};
