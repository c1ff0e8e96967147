/** @param {number[]} samples */
export function median(samples) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}

/**
 * The median nanoseconds a call of each function. They take turns in short rounds, so that
 * whatever else the machine is doing falls on all alike.
 * @param {(() => unknown)[]} calls
 */
export function timeInTurns(calls) {
  const contenders = calls.map((call) => {
    let count = 1;
    while (time(call, count) * count < 20e6) count *= 2;
    return { call, count, samples: /** @type {number[]} */ ([]) };
  });
  for (let round = 0; round < 25; round++) {
    for (const { call, count, samples } of contenders) samples.push(time(call, count));
  }
  return contenders.map(({ samples }) => median(samples));
}

/**
 * @param {() => unknown} call
 * @param {number} count
 */
function time(call, count) {
  const start = process.hrtime.bigint();
  for (let left = count; left > 0; left--) {
    // Using the result keeps the compiler from dropping the work.
    if (call() === undefined) throw new Error("a contender returned nothing");
  }
  return Number(process.hrtime.bigint() - start) / count;
}

/**
 * Prints a Markdown table.
 * @param {string} title
 * @param {string[]} header
 * @param {string[][]} rows
 */
export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}
