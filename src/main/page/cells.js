// Cells from the text that a spreadsheet copies, and as text to read. What a cell means is left to the Java.

const MOST_CELLS = 8_388_608;

/** Thrown with a sentence for the user. */
export class Refusal extends Error {}

/**
 * Columns are parted by tabs, or by bars where there is no tab, and a cell of several lines is in quotes.
 * @param {string} text
 * @param {string} name of the table
 * @returns {string[][]} with no rows if there is nothing in it
 */
export function parseTable(text, name) {
  const quoted = /(?<=^|[\t\n])"([^"\t]*(?:""[^"\t]*)*)"(?=[\t\n]|$)/g;
  const separator = text.includes("\t") ? "\t" : "|";
  const rows = text
    .replace(/\r\n?/g, "\n")
    .replace(quoted, (_, inner) => inner.replaceAll('""', '"').replaceAll("\n", " "))
    .trimEnd()
    .split("\n")
    .map((line) => line.split(separator));
  if (rows.length * widthOf(rows) > MOST_CELLS) {
    throw new Refusal(`${name} has more than ${MOST_CELLS} cells, which is the limit. Copy only the table.`);
  }
  if (text.trim() === "") {
    return [];
  }
  if (widthOf(rows) === 1) {
    throw new Refusal(`${name} has only one column. Copy its cells from a spreadsheet, or put | between them.`);
  }
  return rows;
}

/**
 * The text that parseTable reads back as these cells, with every digit.
 * @param {Table} table
 */
export function tableText(table) {
  /** @param {string} text */
  const quote = (text) => (text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text);
  return table.map((row) => row.map((cell) => quote(shown(cell, 17))).join("\t")).join("\n");
}

/** @param {Table} table */
export function widthOf(table) {
  return table.reduce((most, row) => Math.max(most, row.length), 0);
}

/**
 * A heading's words, and the unit in its brackets.
 * @param {Cell | undefined} heading
 */
export function splitHeading(heading) {
  const [label = "", unit = ""] = shown(heading).split(/ \((.*)\)$/);
  return { label, unit };
}

/**
 * Its cells are undefined if the result has no such column.
 * @param {Table} result
 * @param {string} label
 */
export function columnOf([header = [], ...rows], label) {
  const at = header.findIndex((heading) => splitHeading(heading).label === label);
  return { unit: splitHeading(header[at]).unit, cells: rows.map((row) => row[at]) };
}

/**
 * The greatest size among the numbers; 0 if there are none.
 * @param {(Cell | undefined)[]} cells
 */
export function greatest(cells) {
  return cells.map((cell) => (typeof cell === "number" ? Math.abs(cell) : 0)).reduce((a, b) => Math.max(a, b), 0);
}

/** @param {Table} result */
export function isError(result) {
  return typeof result[0]?.[0] === "object";
}

/**
 * @param {Cell | undefined} cell
 * @param {number} digits that a number keeps, unless it has more before its point
 */
export function shown(cell, digits = 6) {
  if (typeof cell !== "number") {
    return typeof cell === "object" ? cell.error : (cell ?? "");
  }
  const size = Math.abs(cell);
  if (digits >= 17 || (size >= 10 ** digits && size < 1e12)) {
    return String(digits >= 17 ? cell : Math.round(cell));
  }
  const rounded = Number(cell.toPrecision(digits));
  return size > 0 && (size < 1e-4 || size >= 1e12) ? rounded.toExponential() : String(rounded);
}
