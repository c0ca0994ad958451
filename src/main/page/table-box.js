// A box for a table that is pasted from a spreadsheet, or typed.
import { parseTable } from "./cells.js";
import { html } from "./dom.js";
import { labelled } from "./fields.js";

/** A browser lays out all of a text box at each change, so a longer table is kept beside it. */
const MOST_EDITABLE = 100_000;
const PREVIEW = 2000;

export class TableBox {
  #area = html("textarea", { wrap: "off" });
  #state = html("small");
  /** @type {string | undefined} */
  #long;
  #example;
  #name;

  /**
   * @param {Prompt} prompt
   * @param {string[]} example its lines, with | between the cells
   */
  constructor(prompt, example = []) {
    this.#name = prompt.label;
    this.#example = example.join("\n").replaceAll("|", "\t");
    this.element = labelled(prompt, this.#area);
    this.element.classList.add("wide");
    this.#area.after(this.#state);
    this.#area.addEventListener("input", () => this.#align());
    this.#area.addEventListener("paste", (event) => this.#paste(event));
    // The Tab key must go on moving through the page.
    this.#area.addEventListener("beforeinput", (event) => {
      if (event.inputType === "insertText" && event.data === "|") {
        event.preventDefault();
        document.execCommand("insertText", false, "\t");
      }
    });
  }

  /** @param {boolean} toExample */
  reset(toExample) {
    this.fill(toExample ? this.#example : "");
  }

  /** @param {string} text */
  fill(text) {
    this.#long = text.length > MOST_EDITABLE ? text : undefined;
    this.#area.readOnly = this.#long !== undefined;
    this.#area.value = this.#long === undefined ? text : `${text.slice(0, PREVIEW)} …`;
    this.#state.textContent =
      this.#long === undefined
        ? "Paste a table to replace this one, or type | between cells."
        : "Only its start is shown, and all of it counts. To change it, paste it again.";
    this.#align();
  }

  /** Null if the box is empty. */
  table() {
    const rows = parseTable(this.#long ?? this.#area.value, this.#name);
    return rows.length > 0 ? rows : null;
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isTable = /[\r\n]/.test(text.trim());
    if (text.length > MOST_EDITABLE || (isTable && this.#long !== undefined)) {
      event.preventDefault();
      this.fill(text);
      this.#area.dispatchEvent(new Event("input", { bubbles: true }));
    } else if (isTable) {
      this.#area.select();
    }
  }

  #align() {
    const start = this.#area.value.slice(0, PREVIEW);
    const cells = start.split(/[\t\n]/);
    this.#area.rows = Math.min(11, start.split("\n").length + 1);
    this.#area.style.tabSize = String(Math.min(24, Math.max(6, ...cells.map((cell) => cell.length)) + 2));
  }
}
