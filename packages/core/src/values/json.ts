import { type Data, toData } from "../data";

/** A string, whose closing quote may be missing, or a number. */
const LITERAL = /"(?:\\.|[^"])*"?|(-?\d[\w.+-]*)/g;

/** What JSON text holds, or `undefined` if it is not JSON. */
export function parseJson(text: string): Data | undefined {
  try {
    JSON.parse(text);
    // `JSON.parse` would round a long number, so each is set aside and stands as its index.
    const numbers: string[] = [];
    const indexed = text.replace(LITERAL, (literal, number) =>
      number ? `${numbers.push(number) - 1}` : literal,
    );
    return toData(JSON.parse(indexed), numbers);
  } catch {
    return undefined;
  }
}
