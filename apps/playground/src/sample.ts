/** The configuration that the playground parses, unless `--defaults` names another. */
export const sample = {
  input: "src",
  output: "dist",
  watch: false,
  cache: true,
  tags: [] as string[],
  ids: [Number],
  server: { host: "localhost", port: 3000 },
};
