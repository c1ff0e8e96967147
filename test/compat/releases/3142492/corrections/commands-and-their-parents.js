import { isCompatible } from "../../../judge.js";

export const quote = "show no default for a getter that reads a required field";

/** The JSON reference, without the default that a getter made of a missing name. */
const corrected = (outcome) =>
  JSON.parse(JSON.stringify(outcome), (key, value) =>
    key === "default" && value === "/home/undefined" ? undefined : value,
  );

export const covers = ({ input, before, after }) =>
  !!input.document?.includes("toJson(") &&
  !JSON.stringify(after).includes("/home/undefined") &&
  isCompatible(corrected(before), after);
