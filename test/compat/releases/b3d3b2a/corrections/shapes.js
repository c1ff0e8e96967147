import { keeps } from "../../../judge.js";

export const quote = "was passed through, and is now a field";

/** The list is now among the fields and the origins, and all else is as it was. */
export function covers({ input, call, before, after }) {
  if (!/extra: (\[\{ id: 1 }, \{ id: 2 }]|\[\[1], \[2]])/.test(input.defaults)) return false;
  if (call === "fields")
    return keeps(
      before.result,
      after.result.filter(({ path }) => !path.endsWith("extra'")),
    );
  const origins = after.result?.origins?.filter((origin) => !origin.endsWith("extra: default"));
  return keeps(before.result, { ...after.result, origins });
}
