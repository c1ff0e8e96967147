// As `load.cjs`, for the entry that must not lead a bundler to the other parsers.
module.exports = () => require("jsonc-parser");
