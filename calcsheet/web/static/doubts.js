// The doubts of the calculation, under its verdict, each with a field for the author's answer.

import { allIn, byId, fill, h, within } from "./dom.js";
import { controlsFor } from "./marks.js";
import { after, on, sentence, slot, state, table } from "./state.js";
import { reveal } from "./tabs.js";
import { word } from "./words.js";

const list = within(byId("doubts"), "div");

/**
 * For a doubt that a row of a table, an option or a point of a chart raises.
 * @param {Doubt} doubt
 */
export function doubtText({ message, answer }) {
  return word(answer ? "answeredDoubt" : "openDoubt", { doubt: sentence(message), answer });
}

/** @param {string} id */
function newLine(id) {
  const answer = slot("accept", id);
  const attributes = { name: answer.name, rows: 2, placeholder: word("answer"), "aria-label": `${word("answer")} (${id})` };
  const field = h("textarea", { ...attributes, oninput: ({ target }) => answer.set(target.value) }, answer.get());
  return h("div.doubt", { "data-doubt": id }, h("div"), field, h("div.marks"));
}

/** @param {HTMLElement} line @param {Doubt} [doubt] */
function showLine(line, doubt) {
  const [words, , marks] = line.children;
  const id = line.dataset.doubt;
  const text = doubt ? sentence(doubt.message) : word("noSuchDoubt", { id });
  const go = () => reveal(controlsFor(doubt?.key)[0]);
  if (words.textContent !== text) fill(words, controlsFor(doubt?.key).length ? h("button.link", { onclick: go }, text) : text);
  /** @param {Problem[]} problems @param {string} tone */
  const told = (problems, tone) =>
    problems.filter(({ key }) => key === `accept.${id}`).map(({ brief, message }) => h("p", { "data-tone": tone }, sentence(brief ?? message)));
  fill(marks, told(state.view?.problems ?? [], "mistake"), told(state.view?.warnings ?? [], "doubt"));
  line.classList.toggle("answered", Boolean(doubt?.answer));
}

/** An answer that fits no doubt is shown too, so that it can be deleted. A line is never made anew while it is typed in. */
function show() {
  const doubts = new Map((state.good?.doubts ?? []).map((doubt) => [doubt.id, doubt]));
  const ids = new Set([...doubts.keys(), ...Object.keys(table("accept"))]);
  for (const line of allIn(list, ".doubt")) {
    const isWanted = ids.delete(String(line.dataset.doubt));
    if (!isWanted && !line.contains(document.activeElement)) line.remove();
  }
  list.append(...[...ids].map(newLine));
  for (const line of allIn(list, ".doubt")) showLine(line, doubts.get(String(line.dataset.doubt)));
  byId("doubts").hidden = !list.children.length;
}

on("opened", () => {
  fill(list);
  byId("doubts").hidden = true;
});
after("viewed", () => {
  // What one is reading on the sheet stays in place when doubts come or go above it.
  const scroller = byId("scroller");
  const { top } = scroller.getBoundingClientRect();
  show();
  if (scroller.scrollTop) scroller.scrollTop += scroller.getBoundingClientRect().top - top;
});
