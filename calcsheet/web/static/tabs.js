// The tabs of the form.

import { allIn, around, byId, targetOf } from "./dom.js";
import { emit, on, state, table } from "./state.js";

const tabs = allIn(document, "[role=tab]");

/** @param {HTMLElement} tab */
const nameOf = (tab) => String(tab.dataset.tab);

/** @param {string} name */
export function showTab(name) {
  state.work.tab = name;
  for (const tab of tabs) {
    const isChosen = nameOf(tab) === name;
    tab.ariaSelected = String(isChosen);
    tab.tabIndex = isChosen ? 0 : -1;
    byId(nameOf(tab)).hidden = !isChosen;
  }
  emit("tab");
}

/** Whether the sheet is the review of the claimed figures. */
export function isReviewing() {
  return state.work.tab === "claims" && Object.keys(table("claimed")).length > 0;
}

/**
 * Brings a control before the eyes, wherever it is folded away.
 * @param {HTMLElement} control
 */
export function reveal(control) {
  showTab(around(control, "[role=tabpanel]").id);
  unfold(control);
  control.focus();
  control.scrollIntoView({ block: "nearest" });
}

/** @param {Element} element */
export function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
}

/** @param {KeyboardEvent} event */
function step(event) {
  const shown = tabs.filter((tab) => !tab.hidden);
  const place = shown.indexOf(targetOf(event));
  /** @type {Record<string, number>} */
  const places = { ArrowRight: (place + 1) % shown.length, ArrowLeft: place - 1, Home: 0, End: -1 };
  const next = event.key in places && shown.at(places[event.key]);
  if (!next) return;
  next.focus();
  showTab(nameOf(next));
}

for (const tab of tabs) {
  tab.onclick = () => showTab(nameOf(tab));
  tab.onkeydown = step;
}

// A catalogue of the user's own can bring options to a method that has none.
on("viewed", () => {
  if (state.view?.hasOptions) byId("tab-design").hidden = false;
});

on("opened", () => {
  const hasMethod = Boolean(state.work.draft.method);
  byId("tab-data").hidden = !hasMethod;
  byId("tab-design").hidden = !state.form.design.length && state.work.tab !== "design";
  for (const tab of tabs) byId(nameOf(tab)).replaceChildren();
  showTab(state.work.tab ?? (hasMethod ? "data" : "formulas"));
});
