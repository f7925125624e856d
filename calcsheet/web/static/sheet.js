// The right side: the verdict, the sheet, and what stands in its way.

import { allIn, byId, capitalised, fill, h, within } from "./dom.js";
import { controlsFor, isLack } from "./marks.js";
import { begin } from "./opening.js";
import { after, hasSheet, on, sentence, state, wordsFor } from "./state.js";
import { reveal } from "./tabs.js";
import { word } from "./words.js";

const MOST_LISTED = 12;
const SHEET_WIDTH_PX = 776;
const LARGEST_ZOOM = 1.25;

/** @type {string[]} */
let sources = [];

/**
 * Only the blocks that have changed are replaced, so that little is laid out again.
 * @param {string} markup
 */
function showSheet(markup) {
  const template = document.createElement("template");
  // The server's writer escapes all that the user typed, and the page's policy runs no script that came this way.
  template.innerHTML = markup;
  const shown = byId("sheet").querySelector("article");
  const article = within(template.content, "article");
  const blocks = [...article.children];
  const before = sources;
  sources = blocks.map((block) => block.outerHTML);
  if (!shown) return void byId("sheet").replaceChildren(template.content);

  shown.className = article.className;
  const old = [...shown.children];
  const anchor = anchorAmong(old, before);
  blocks.forEach((block, place) => {
    if (place >= old.length) shown.append(block);
    else if (sources[place] !== before[place]) old[place].replaceWith(block);
  });
  for (const block of old.slice(blocks.length)) block.remove();
  if (anchor) byId("scroller").scrollTop += Math.round(shown.children[anchor.place].getBoundingClientRect().top - anchor.top);
}

/**
 * The first block in sight that the new sheet has too. It is held still, however the lines above it have grown.
 * @param {Element[]} blocks @param {string[]} before
 */
function anchorAmong(blocks, before) {
  if (!byId("scroller").scrollTop) return null;
  const sight = byId("scroller").getBoundingClientRect();
  /** @param {string} source @param {string[]} all */
  const isOnce = (source, all) => all.includes(source) && all.indexOf(source) === all.lastIndexOf(source);
  for (const [index, block] of blocks.entries()) {
    const { top } = block.getBoundingClientRect();
    if (top > sight.bottom) break;
    const source = before[index];
    if (top > sight.top - 1 && isOnce(source, before) && isOnce(source, sources)) return { place: sources.indexOf(source), top };
  }
  return null;
}

/** @param {Problem} problem */
function whatIsLacking({ key, message }) {
  if (!key) return capitalised(message);
  const [total] = state.form.instead[key] ?? [];
  const words = total ? word("eitherOr", { total: wordsFor(total), rows: wordsFor(key) }) : wordsFor(key);
  return words === key ? key : capitalised(words);
}

/** @param {string} title @param {Problem[]} problems @param {(problem: Problem) => string} wording */
function problemList(title, problems, wording) {
  const lines = problems.slice(0, MOST_LISTED).map((problem) => {
    const go = () => reveal(controlsFor(problem.key)[0]);
    return h("li", {}, controlsFor(problem.key).length ? h("button.link", { onclick: go }, wording(problem)) : wording(problem));
  });
  const more = problems.length - lines.length;
  return lines.length > 0 && [h("h2", {}, title), h("ul", {}, lines, more > 0 && h("li", {}, word("andMore", { count: more })))];
}

/** @param {View} view */
function showObstacles(view) {
  const { good, work, form } = state;
  const isBlank = view.problems.some((problem) => problem.code === "no-method");
  const mistakes = view.problems.filter((problem) => !isLack(problem) && problem.code !== "no-method");
  const seeExample = () => begin({ method: work.draft.method, example: true, checking: work.checking });
  const hasExample = !work.draft.method || form.customary.length > 0;
  fill(
    byId("obstacles"),
    !good && work.draft.method && h("p", {}, form.task),
    isBlank && h("h2", {}, word("firstFormula")),
    problemList(word("toMend"), mistakes, (problem) => sentence(problem.message)),
    problemList(word("stillNeeded"), view.problems.filter(isLack), whatIsLacking),
    !good && hasExample && h("button", { onclick: seeExample }, word("seeExample")),
  );
}

/** @param {string} tone @param {string} text */
function showVerdict(tone, text) {
  byId("verdict").textContent = text;
  byId("paper").dataset.verdict = tone;
  // The sheet's box knows more than the verdict does: it is amber for a warning, or for advice that is missed.
  const box = state.view?.sheet ? allIn(byId("sheet"), ".banner").at(0) : null;
  Object.assign(byId("verdict-bar").style, { color: box?.style.borderColor ?? "", background: box?.style.background ?? "" });
  byId("obstacles").hidden = tone !== "stale" && tone !== "none";
}

on("opened", () => {
  sources = [];
  byId("sheet").replaceChildren();
  showVerdict("waiting", word("working"));
});

after("viewed", () => {
  const { view, good } = state;
  if (hasSheet(view)) {
    showSheet(view.sheet);
    showVerdict(view.verdict.tone, view.verdict.text);
  } else if (view) {
    showObstacles(view);
    showVerdict(good ? "stale" : "none", word(good ? "outOfDate" : "noSheet"));
  }
});

new ResizeObserver(([{ contentRect }]) => {
  if (contentRect.width) byId("sheet").style.setProperty("zoom", String(Math.min(contentRect.width / SHEET_WIDTH_PX, LARGEST_ZOOM)));
}).observe(byId("scroller"));
