import { follow } from "./follow";
import { listOtherProblems } from "./problems";
import type { Screen } from "./screen";
import type { Subject } from "./subject";
import { type Row, table } from "./table";
import { STATUS_STYLES } from "./trace";
import { finalValues } from "./values";

/** The values that these arguments change, and what is wrong with them. A refused line changes nothing. */
export function showChanges(subject: Subject, argv: readonly string[], screen: Screen): string {
  const { parser } = subject;
  const result = parser.parse(argv);
  const before = finalValues(parser.fields, parser.parse([]));
  const changes = finalValues(parser.fields, result).flatMap(({ path, value }, at): Row[] => {
    const old = before[at]?.value;
    if (!result.ok || value === old) return [];
    return [[{ text: path, style: "cyan" }, `${old || "(unset)"} → ${value || "(unset)"}`]];
  });
  const unused = follow(subject, argv, result)
    .filter(({ status }) => status !== "applied")
    .map(
      ({ status, outcome }): Row => [{ text: `${status}:`, style: STATUS_STYLES[status] }, outcome],
    );
  const tables = [table(changes, screen), table([...unused, ...listOtherProblems(result)], screen)];
  return tables.filter(Boolean).join("\n") || "nothing changed";
}
