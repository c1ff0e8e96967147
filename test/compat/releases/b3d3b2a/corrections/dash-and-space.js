export const quote = "a word that starts with dashes and a space is no flag";

export const covers = ({ input }) => JSON.stringify(input.argv ?? "").includes("- item");
