// A table to read. A long one is shown a part at a time, so that the page stays quick.
import { shown } from "./cells.js";
import { button, html } from "./dom.js";

const ROWS_AT_A_TIME = 250;
const MOST_PRINTED = 5000;

/** Before the page is printed, since paper has no button for the rest. */
export function extendAll() {
  for (const more of document.querySelectorAll(".view:not([hidden]) .rest:not([hidden]) button")) {
    const table = more.closest("section")?.querySelector("tbody");
    for (let rows = table?.rows.length ?? MOST_PRINTED; rows < MOST_PRINTED; rows += ROWS_AT_A_TIME) {
      more.dispatchEvent(new Event("click"));
    }
  }
}

/**
 * @param {string} caption
 * @param {Table} table whose first row is its header
 * @param {string} look a class of page.css
 */
export function resultTable(caption, [header = [], ...rows], look = "") {
  const numeric = header.map((_, at) => rows.slice(0, ROWS_AT_A_TIME).some((row) => typeof row[at] === "number"));
  /** @param {number} at */
  const aligned = (at) => ({ class: numeric[at] ? "number" : "" });
  const body = html("tbody");
  const count = html("span");
  const rest = html("p", { class: "rest" }, count, button("Show more", extend));
  function extend() {
    for (const row of rows.slice(body.rows.length, body.rows.length + ROWS_AT_A_TIME)) {
      body.append(html("tr", {}, ...header.map((_, at) => html("td", aligned(at), shown(row[at])))));
    }
    count.textContent = `The first ${body.rows.length} of ${rows.length} rows. `;
    rest.hidden = body.rows.length === rows.length;
  }
  extend();
  const headings = header.map((cell, at) => html("th", { scope: "col", ...aligned(at) }, shown(cell)));
  const table = html("table", { class: look }, html("thead", {}, html("tr", {}, ...headings)), body);
  const frame = html("div", { class: "scrolls", tabindex: 0, role: "group", "aria-label": caption }, table);
  return html("section", {}, html("h3", {}, caption), frame, rest);
}
