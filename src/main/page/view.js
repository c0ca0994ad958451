// One tab: a form on one side, and on the other a report that follows it as it is typed.
import { Actions } from "./actions.js";
import { Refusal, shown } from "./cells.js";
import { declared, functionNamed } from "./declared.js";
import { button, html } from "./dom.js";
import { Engine, Superseded } from "./engine.js";
import { labelled } from "./fields.js";

/** In milliseconds, after the last key. */
const PAUSE = 120;
const MOST_REASONS = 4;
const LOOKS = { OK: "good", "OK, but": "doubtful", Fails: "bad", Error: "bad" };

/**
 * For inputs that give nothing but a sentence.
 * @param {string} reason
 * @returns {Solution}
 */
export function refused(reason) {
  return { status: "Error", reasons: [reason], answers: [], body: [], calls: [], results: [] };
}

/** @param {unknown} failure */
export function sentenceFor(failure) {
  return failure instanceof Refusal
    ? failure.message
    : `The calculation could not be finished: ${failure}. It may be too large for this browser.`;
}

export class View {
  #engine = new Engine();
  #timer = 0;
  #solve;
  #parts;
  #example;
  #title = html("input", { type: "text", autocomplete: "off" });
  #heading = html("h2");
  #summary = html("div", { class: "summary", "aria-live": "polite" });
  #actions = new Actions();
  #body = html("div", { class: "body" });
  #date = html("span");

  /**
   * @param {Example} example
   * @param {Node[]} controls
   * @param {Resettable[]} parts
   * @param {(engine: Engine) => Promise<Solution>} solve
   */
  constructor(example, controls, parts, solve) {
    this.#example = example;
    this.#parts = parts;
    this.#solve = solve;
    const form = html(
      "form",
      { "aria-label": `${example.tab}: inputs` },
      html("p", { class: "about" }, functionNamed(example.function).help),
      html(
        "div",
        { class: "actions" },
        button("Clear", () => this.reset(false)),
        button("Example", () => this.reset(true)),
      ),
      labelled({ label: "title", help: "" }, this.#title),
      ...controls,
    );
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", (event) => {
      if (event.target === this.#title) {
        this.entitle(this.#title.value);
      } else {
        // The example's title must not head another problem.
        this.entitle(this.#title.value === example.title ? "" : this.#title.value);
        this.renew();
      }
    });
    const origin = html(
      "p",
      { class: "origin" },
      `${example.function}, in the Colebrook calculator ${declared.version}. `,
      this.#date,
    );
    const signing = html(
      "p",
      { class: "signing" },
      ...["Calculated by", "Checked by", "Date"].map((text) => html("span", {}, text)),
    );
    const report = html(
      "div",
      { class: "report" },
      this.#heading,
      origin,
      this.#summary,
      this.#actions.element,
      this.#body,
      signing,
    );
    this.element = html("section", { class: "view", "aria-label": example.tab }, form, report);
  }

  /** @param {boolean} toExample */
  reset(toExample) {
    for (const one of this.#parts) {
      one.reset(toExample);
    }
    this.entitle(toExample ? this.#example.title : "");
    this.renew();
  }

  /** @param {string} title */
  entitle(title) {
    if (this.#title.value !== title) {
      this.#title.value = title;
    }
    this.#heading.textContent = title.trim() || this.#example.tab;
  }

  /** What is shown no longer fits the inputs, so from this moment it can be neither copied nor printed. */
  renew() {
    this.element.setAttribute("aria-busy", "true");
    this.#actions.offer(undefined);
    this.#engine.stop();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      try {
        this.#show(await this.#solve(this.#engine));
      } catch (failure) {
        if (!(failure instanceof Superseded)) {
          this.#show(refused(sentenceFor(failure)));
        }
      }
    }, PAUSE);
  }

  /** @param {Solution} report */
  #show(report) {
    const answers = report.answers.map(({ label, value, unit }) =>
      html("p", { class: "answer" }, html("span", {}, label), " ", html("b", {}, shown(value, 4)), ` ${unit}`),
    );
    const left = report.reasons.length - MOST_REASONS;
    const reasons =
      left > 1 ? [...report.reasons.slice(0, MOST_REASONS), `${left} more are listed below.`] : report.reasons;
    this.#summary.className = `summary ${LOOKS[report.status]}`;
    this.#summary.replaceChildren(
      html("strong", { class: "status" }, report.status),
      ...answers,
      ...reasons.map((reason) => html("p", { class: "reason" }, reason)),
    );
    this.#body.replaceChildren(...report.body);
    this.#date.textContent = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
    this.#actions.offer(report);
    this.element.setAttribute("aria-busy", "false");
  }
}
