// The main results above the sheet, and the tab with every check and result.

import { allIn, byId, capitalised, figures, fill, focused, h, symbol } from "./dom.js";
import { bySection, removeButton } from "./fields.js";
import { controlsFor } from "./marks.js";
import { dropTarget } from "./replacing.js";
import { after, isColumn, on, quantities, quantityOf, sentence, state, wordsFor } from "./state.js";
import { reveal } from "./tabs.js";
import { showResult } from "./target.js";
import { word } from "./words.js";

/** What the method or the user's formulas work out. */
function computed() {
  const own = (state.good?.quantities ?? []).map(({ key }) => quantityOf(key));
  /** @param {Quantity} quantity */
  const isWorkedOut = ({ key, isOwn }) => isOwn && state.good?.values[key]?.origin !== "given";
  return [...quantities((each) => each.role !== "input"), ...own.filter(isWorkedOut)];
}

/** @param {string} key */
const valueOf = (key) => figures(state.good?.values[key]?.text ?? "");

/**
 * An adopted value must not pass for a computed one.
 * @param {string} key
 */
const adoptedMark = (key) => state.good?.values[key]?.origin === "adopted" && h("small.adopted", {}, " ", word("isAdopted"));

/** @param {string} key */
function chip(key) {
  const quantity = quantityOf(key);
  const attributes = { "data-result": key, title: capitalised(quantity.text), onclick: () => showResult(key) };
  return h("button.chip", attributes, quantity.symbol && [symbol(quantity.symbol), " = "], h("b", {}, valueOf(key)), adoptedMark(key));
}

/**
 * The focus stays on a result whose value has changed under it.
 * @param {HTMLElement} element @param {...Child} content
 */
function refill(element, ...content) {
  const key = element.contains(document.activeElement) && focused().dataset.result;
  fill(element, content);
  if (key) allIn(element, `[data-result="${CSS.escape(key)}"]`)[0]?.focus({ preventScroll: true });
}

function showStrip() {
  const { find } = state.work.draft;
  /** @param {string} key */
  const fits = (key) => find.includes(key) || !isColumn(quantityOf(key));
  refill(byId("strip"), (state.good?.results ?? []).filter(fits).map(chip));
  const finding = [word("finding"), find.map((key) => symbol(quantityOf(key).symbol || key)), removeButton(word("dropTarget"), dropTarget)];
  const hadFocus = byId("target").contains(document.activeElement);
  fill(byId("target"), find.length > 0 && finding);
  if (hadFocus) (byId("target").querySelector("button") ?? byId("strip").querySelector("button"))?.focus();
}

/** @param {Check} check */
function checkLine({ state: words, share, title, name, passed, advisory, lacks }) {
  const failing = advisory ? "doubt" : "wrong";
  const tone = passed === null ? "unmade" : passed ? "ok" : failing;
  /** @param {string} key */
  const link = (key) =>
    controlsFor(key).length ? h("button.link", { onclick: () => reveal(controlsFor(key)[0]) }, wordsFor(key)) : wordsFor(key);
  const needs = () => h("p.hint", {}, word("lacks"), lacks.map((key, place) => [place ? "; " : " ", link(key)]));
  const about = lacks.length > 0 ? [name, needs()] : title;
  return h("div.check", { "data-tone": tone }, h("div", {}, about), h("span", {}, share), h("b", {}, words));
}

/** @param {Quantity} quantity */
function resultLine({ key, text, symbol: letters }) {
  const attributes = { "data-result": key, onclick: () => showResult(key) };
  return h("button.result", attributes, h("span", {}, capitalised(text)), symbol(letters), h("span", {}, h("b", {}, valueOf(key)), adoptedMark(key)));
}

function showAll() {
  if (state.work.tab !== "results") return;
  const { checks = [], remarks = [], warnings = [] } = state.good ?? /** @type {Partial<View>} */ ({});
  const notes = [...remarks, ...warnings.map((warning) => sentence(warning.message))];
  const shown = computed().filter(({ key }) => !state.good || valueOf(key));
  byId("results").classList.toggle("stale", state.view !== state.good);
  refill(
    byId("results"),
    h("p.hint", {}, word("resultsHint")),
    checks.length > 0 && [h("h3", {}, word("checks")), checks.map(checkLine)],
    notes.length > 0 && [h("h3", {}, word("remarks")), notes.map((note) => h("p.note", {}, note))],
    bySection(shown).map(([title, members]) => [h("h3", {}, title), members.map(resultLine)]),
  );
}

for (const event of ["opened", "viewed"]) on(event, showStrip);
for (const event of ["tab", "viewed"]) after(event, showAll);
