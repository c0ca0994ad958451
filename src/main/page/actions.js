// The buttons under an answer: copying for Excel, and printing.
import { formulasForExcel, resultsForExcel } from "./clipboard.js";
import { button, html } from "./dom.js";

/** The ways that Excel writes a call, by its region: the first of two signs is the decimal one. */
const WRITINGS = { ".,": "F(1.5, 2)", ",;": "F(1,5; 2)", ".;": "F(1.5; 2)" };

let writing = (1.5).toLocaleString(navigator.language).includes(",") ? ",;" : ".,";

/** @type {HTMLSelectElement[]} */
const choosers = [];

/** Those of all the tabs keep in step. */
function writingChooser() {
  const options = Object.entries(WRITINGS).map(([value, sample]) => html("option", { value }, sample));
  const chooser = html("select", { name: "writing" }, ...options);
  chooser.value = writing;
  chooser.addEventListener("change", () => {
    writing = chooser.value;
    for (const other of choosers) {
      other.value = writing;
    }
  });
  choosers.push(chooser);
  return html("label", {}, "My Excel writes ", chooser);
}

/**
 * Some browsers keep navigator.clipboard from a page on disk, and all of them allow this.
 * @param {string} text
 */
function copy(text) {
  let copied = false;
  /** @param {ClipboardEvent} event */
  const write = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    copied = true;
  };
  document.addEventListener("copy", write);
  document.execCommand("copy");
  document.removeEventListener("copy", write);
  return copied ? Promise.resolve() : navigator.clipboard.writeText(text);
}

export class Actions {
  /** @type {Solution | undefined} */
  #report;
  #said = html("p", { role: "status", class: "said" });
  #buttons = [
    button("Copy inputs and formula", () =>
      this.#copy(
        (report, signs) => formulasForExcel(report.calls, report.results, signs),
        "Paste into cell A1 of an empty sheet, in an Excel that has the add-in.",
      ),
    ),
    button("Copy results", () =>
      this.#copy((report, signs) => resultsForExcel(report.results, signs), "Paste anywhere in a spreadsheet."),
    ),
    button("Print", () => print()),
  ];
  element = html("div", { class: "actions" }, ...this.#buttons, writingChooser(), this.#said);

  /** @param {Solution | undefined} report undefined while there is none that fits the inputs */
  offer(report) {
    this.#report = report?.results.length ? report : undefined;
    this.#said.textContent = "";
    for (const one of this.#buttons) {
      one.setAttribute("aria-disabled", String(!this.#report));
    }
  }

  /**
   * @param {(report: Solution, signs: import("./clipboard.js").Signs) => string} write
   * @param {string} advice
   */
  async #copy(write, advice) {
    if (!this.#report) {
      this.#said.textContent = "Nothing was copied, since there is no answer yet.";
      return;
    }
    try {
      await copy(write(this.#report, { decimal: writing.charAt(0), separator: writing.charAt(1) }));
      this.#said.textContent = `Copied. ${advice}`;
    } catch {
      this.#said.textContent = "Nothing was copied: this browser does not allow it.";
    }
  }
}
