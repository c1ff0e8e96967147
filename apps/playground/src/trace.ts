import { follow, type Journey } from "./follow";
import { toJson } from "./json";
import { listOtherProblems } from "./problems";
import type { Screen, Style } from "./screen";
import type { Subject } from "./subject";
import { escapeControls, header, type Row, table } from "./table";
import { finalValues } from "./values";

export const STATUS_STYLES: Record<Journey["status"], Style> = {
  applied: "green",
  ignored: "yellow",
  refused: "red",
};

/** The way of each argument through the four packages, the origin of each value, and the result. */
export function trace(subject: Subject, argv: readonly string[], screen: Screen): string {
  const result = subject.parser.parse(argv);
  const values = finalValues(subject.parser.fields, result).map(({ path, value, origin }): Row => {
    const style = origin === "default" ? "dim" : undefined;
    return [path, value, origin].map((text) => ({ text, style }));
  });
  const heading = result.ok ? "Result:" : "Refused. What could be read:";
  return [
    ...follow(subject, argv, result).map((journey) => showJourney(journey, screen)),
    table([header("PATH", "VALUE", "ORIGIN"), ...values], screen),
    table(listOtherProblems(result), screen),
    `${screen.paint(heading, "bold")}\n${toJson(result.config, 2)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function showJourney(journey: Journey, screen: Screen): string {
  const stage = (name: string, text: string, style?: Style): Row => [
    "",
    { text: name, style: "cyan" },
    { text, style },
  ];
  const stages = [
    stage("tokenizer", journey.tokenizer),
    stage("path", journey.path),
    stage("coerce", journey.coerce),
    stage("core", `${journey.status}: ${journey.outcome}`, STATUS_STYLES[journey.status]),
  ];
  return `${screen.paint(escapeControls(journey.typed), "bold")}\n${table(stages, screen)}`;
}
