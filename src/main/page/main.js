// Starts the page: tries the engine, and then makes the tabs.
import { html, part } from "./dom.js";
import { Engine } from "./engine.js";
import { NetworkView } from "./network.js";
import { extendAll } from "./result-table.js";
import { sheetView } from "./sheet.js";

function makeTabs() {
  /** @type {Example[]} */
  const examples = JSON.parse(part("examples").textContent);
  const tabs = examples.map((example) => {
    const network = example.function.startsWith("NETWORK") ? new NetworkView(example) : undefined;
    const link = html("a", { href: `#${example.tab.toLowerCase()}` }, example.tab);
    return { network, link, view: network?.view ?? sheetView(example), isStarted: false };
  });
  const turn = () => {
    const current = tabs.find(({ link }) => link.hash === location.hash) ?? tabs[0];
    for (const tab of tabs) {
      tab.view.element.hidden = tab !== current;
      tab.link.setAttribute("aria-current", tab === current ? "page" : "false");
      if (tab === current && !tab.isStarted) {
        tab.isStarted = true;
        tab.view.reset(true);
      }
    }
  };
  part("tabs").append(...tabs.map(({ link }) => link));
  part("main").replaceChildren(...tabs.map(({ view }) => view.element));
  addEventListener("hashchange", turn);
  addEventListener("beforeprint", extendAll);
  turn();

  // Left to itself, the browser would leave the page for a dropped file.
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    const tab = tabs.find(({ network }) => network);
    if (file && tab) {
      event.preventDefault();
      location.hash = tab.link.hash;
      turn();
      tab.network?.open(file);
    }
  });
}

async function start() {
  const notice = part("notice");
  const apology = notice.textContent;
  notice.textContent = "Starting …";
  const trial = new Engine();
  try {
    await trial.run(["COLEBROOK_VERSION"]);
    makeTabs();
  } catch {
    notice.textContent = apology;
  } finally {
    trial.close();
  }
}

start();
