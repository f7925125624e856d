// Keeps an unknown or a chart's axis, such as `speeds.2`, with its entry while the list is retyped.

import { byId, targetOf } from "./dom.js";
import { offerUndo } from "./notices.js";
import { newRow, rowIn } from "./renumbering.js";
import { dropTarget } from "./replacing.js";
import { wayBack } from "./rows.js";
import { on, state, table } from "./state.js";
import { word } from "./words.js";

/**
 * The list in hand as it was before the first key. Texts on the way, such as `42` for `420`, tell nothing.
 * @type {{ name: string, entries: string[], find: string[], over?: string, undo: () => void } | null}
 */
let start = null;

const entriesOf = (text = "") => text.split(";").map((entry) => entry.trim()).filter(Boolean);

/** @param {Event} event */
function begin(event) {
  const target = targetOf(event);
  if (start || !target.matches("#data [data-list]")) return;
  const { draft, chart } = state.work;
  start = { name: target.name, entries: entriesOf(table("given")[target.name]), find: draft.find, over: chart?.over, undo: wayBack() };
}

/** @param {string} key @param {{ name: string, entries: string[] }} options */
function moved(key, { name, entries }) {
  const row = rowIn(key, name);
  if (!row) return key;
  const found = newRow(row, entries, entriesOf(table("given")[name]));
  return found ? `${name}.${found}` : null;
}

/**
 * An entry that has gone may yet be typed again, so it keeps its number until the field is left.
 * @param {Event} event
 */
function follow(event) {
  const { draft, chart } = state.work;
  const list = start;
  if (!list || targetOf(event).name !== list.name) return;
  draft.find = list.find.map((key) => moved(key, list) ?? key);
  if (list.over && chart) chart.over = moved(list.over, list) ?? undefined;
}

function finish() {
  const ended = start;
  start = null;
  if (!ended?.find.some((key) => !moved(key, ended))) return;
  // Once the focus has landed, for the fields are laid out anew.
  setTimeout(() => {
    dropTarget();
    offerUndo(word("droppedWithEntry"), ended.undo);
  });
}

byId("form").addEventListener("input", begin, { capture: true });
byId("form").addEventListener("input", follow);
for (const event of ["change", "focusout"]) byId("form").addEventListener(event, finish);
on("opened", () => (start = null));
