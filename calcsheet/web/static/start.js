// The first screen: the jobs, recent work, and every method.

import { allIn, byId, fill, focusAgain, h, within } from "./dom.js";
import { discard, flush, keep, kept, shelf } from "./keeping.js";
import { attempt, offerUndo } from "./notices.js";
import { begin, openWork } from "./opening.js";
import { ask } from "./server.js";
import { lang, word } from "./words.js";

const FAN = { method: "machine-springs", given: { equipment: "fan" } };

let checking = false;

export async function showStart() {
  await flush();
  history.replaceState(null, "", "#new");
  document.title = "Calcsheet";
  const isByButton = document.activeElement === byId("home");
  byId("caption").textContent = "";
  byId("desk").hidden = true;
  byId("start").hidden = false;
  askForMethod(false);
  if (isByButton) focusAgain();
  await showRecent();
  const { methods } = await ask("choices");
  fill(within(byId("methods"), "ul"), methods.map(methodLine));
}

/** @param {MethodLine} methodLine */
function methodLine({ id, title, task, example }) {
  const empty = h("button.link", { "data-method": id, onclick: () => begin({ method: id, checking }) }, title);
  const showExample = () => begin({ method: id, example: true, checking });
  const filled = h("button", { "data-example": id, "aria-label": `${word("example")}: ${title}`, onclick: showExample });
  return h("li", {}, h("div", {}, empty, h("p", { title: task }, task)), example && fill(filled, word("example")));
}

async function showRecent() {
  const { recent } = await shelf();
  fill(within(byId("recent"), "ul"), recent.map(recentLine));
  byId("recent").hidden = !recent.length;
}

/** @param {RecentWork} recentWork */
function recentLine({ id, title, time }) {
  const resume = () => attempt(() => kept(id).then((work) => (work ? openWork(work) : showRecent())));
  const remove = () =>
    attempt(async () => {
      const work = await kept(id);
      await discard(id);
      await showRecent();
      if (work) offerUndo(word("workRemoved", { title }), () => keep(work, title).then(showRecent));
    });
  const when = new Date(time * 1000).toLocaleString(lang === "en" ? "en-GB" : lang, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return h(
    "li",
    {},
    h("div", {}, h("button.link", { onclick: resume }, title)),
    h("time", {}, when),
    h("button.icon", { onclick: remove, "aria-label": `${word("remove")}: ${title}` }, "×"),
  );
}

/** @param {boolean} isChecking */
function askForMethod(isChecking) {
  checking = isChecking;
  const heading = within(byId("methods"), "h2");
  heading.textContent = word(checking ? "whichMethod" : "methods");
  byId("start").classList.toggle("checking", checking);
  if (checking) heading.focus();
}

/** @type {Record<string, () => void>} */
const JOBS = {
  fan: () => begin(FAN),
  check: () => askForMethod(!checking),
  own: () => begin({}),
  open: () => byId("open-file").click(),
};
for (const button of allIn(document, "[data-job]")) button.onclick = JOBS[String(button.dataset.job)];
