export const quote = "In an argument file a lone `#` starts a comment";
export const covers = ({ suite, input }) =>
  suite === "files" && JSON.stringify(input).includes("--port 80 # was --port 90");
