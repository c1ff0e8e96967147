/** A string, whose closing quote may be missing, or a number. */
const LITERAL = /"(?:\\.|[^"])*"?|(-?\d[\w.+-]*)/g;

/**
 * What JSON text holds, or `undefined` if it is none. A number comes back as a `String` object with
 * its text, since only the field knows whether `1.10` or a long integer may lose a digit.
 */
export function parseJson(text: string): unknown {
  const numbers: string[] = [];
  try {
    // The numbers are taken out below, so this is what checks them.
    JSON.parse(text);
    return JSON.parse(
      text.replace(LITERAL, (literal, number) => (number ? `${numbers.push(number)}` : literal)),
      (_key, value) => (typeof value === "number" ? Object(numbers[value - 1]) : value),
    );
  } catch {
    return undefined;
  }
}
