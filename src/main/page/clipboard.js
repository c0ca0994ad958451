// Writes cells and formulas as the text that Excel takes when it is pasted.
import { widthOf } from "./cells.js";

/** @typedef {{ decimal: string, separator: string }} Signs */

/** Excel allows 255 characters between a formula's quotes, and some letters count as two. */
const LITERAL_PIECES = /.{1,127}/gsu;

/** @param {string} text */
function literal(text) {
  const pieces = text.replace(/\p{Cc}/gu, " ").match(LITERAL_PIECES) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

/**
 * Excel reads what is pasted as if it were typed, so =A1 would be a formula, 01 a 1, and 1-1/4 or MAR1 a date. Only
 * words are safe in every language; other text goes as a formula that gives just that text.
 * @param {string} text
 */
function keptAsText(text) {
  const words = /^\p{L}[^\p{Nd}\p{Cc}"]*$/u.test(text) && !/^(true|false)\s*$/i.test(text);
  return text === "" || words ? text : `=${literal(text)}`;
}

/**
 * Typed text goes as a number only if the number is written the same. Where a table has commas among its digits, the
 * functions tell from its text what a point means, so there all of it stays text.
 * @param {Table} table
 * @param {Signs} signs
 */
function pastable(table, signs) {
  const hasCommas = table.some((row) => row.some((cell) => typeof cell === "string" && /\d,\d/.test(cell)));
  /** @param {string} text */
  const isNumber = (text) =>
    /^-?\d/.test(text) && String(Number(Number(text).toPrecision(15))) === text && !(hasCommas && text.includes("."));
  return table.map((row) =>
    row.map((cell) => {
      if (typeof cell === "object") {
        return cell.error;
      }
      return typeof cell === "number" || isNumber(cell) ? String(cell).replace(".", signs.decimal) : keptAsText(cell);
    }),
  );
}

/** @param {number} column from zero */
function letters(column) {
  let name = "";
  for (let left = column + 1; left > 0; left = Math.floor((left - 1) / 26)) {
    name = String.fromCharCode(65 + ((left - 1) % 26)) + name;
  }
  return name;
}

/**
 * With an empty column after each but the last.
 * @param {{ rows: string[][], width: number }[]} blocks
 */
function sideBySide(blocks) {
  const height = Math.max(...blocks.map((block) => block.rows.length));
  /** @param {number} row */
  const line = (row) =>
    blocks.map(({ rows, width }) => Array.from({ length: width }, (_, at) => rows[row]?.[at] ?? "").join("\t"));
  return Array.from({ length: height }, (_, row) => `${line(row).join("\t\t")}\r\n`).join("");
}

/**
 * @param {Table[]} tables
 * @param {Signs} signs
 */
export function resultsForExcel(tables, signs) {
  return sideBySide(tables.map((table) => ({ rows: pastable(table, signs), width: widthOf(table) })));
}

/**
 * For cell A1: each table that the calls take, and then their formulas, each with room for its result.
 * @param {Call[]} calls
 * @param {Table[]} results
 * @param {Signs} signs
 */
export function formulasForExcel(calls, results, signs) {
  /** @type {Map<Table, string>} */
  const ranges = new Map();
  const blocks = [];
  let column = 0;
  for (const table of new Set(calls.flat().filter((argument) => Array.isArray(argument)))) {
    const width = widthOf(table);
    ranges.set(table, `${letters(column)}1:${letters(column + width - 1)}${table.length}`);
    blocks.push({ rows: pastable(table, signs), width });
    column += width + 1;
  }
  calls.forEach(([name, ...args], at) => {
    const written = args.map((one) => (Array.isArray(one) ? ranges.get(one) : one ? literal(one) : ""));
    while (written.at(-1) === "") {
      written.pop();
    }
    const width = at + 1 < calls.length ? widthOf(results[at] ?? []) : 1;
    blocks.push({ rows: [[`=${name}(${written.join(signs.separator)})`]], width });
  });
  return sideBySide(blocks);
}
