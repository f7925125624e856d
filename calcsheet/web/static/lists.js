// Keeps an unknown or a chart's axis, such as `speeds.2`, with its entry while the list is retyped.

import { byId } from "./dom.js";
import { offerUndo } from "./notices.js";
import { rowIn, wayBack } from "./rows.js";
import { on, state, table } from "./state.js";
import { dropTarget } from "./replacing.js";
import { word } from "./words.js";

/** The list in hand as it was before the first key. Texts on the way, such as `42` for `420`, tell nothing. */
let start = null;

const entriesOf = (text = "") => text.split(";").map((entry) => entry.trim()).filter(Boolean);

/** Where an entry has gone: to the nearest with its text; else, if no entry was lost, it was retyped in place. */
function newRow(row, before, now) {
  const rows = now.flatMap((entry, place) => (entry === before[row - 1] ? [place + 1] : []));
  if (before.length === now.length && before.every((entry, place) => place + 1 === row || entry === now[place])) return row;
  if (rows.length) return rows.sort((one, other) => Math.abs(one - row) - Math.abs(other - row))[0];
  return now.length >= before.length ? row : null;
}

function begin({ target }) {
  if (start || !target.matches("#data [data-list]")) return;
  const { draft, chart } = state.work;
  start = { name: target.name, entries: entriesOf(table("given")[target.name]), find: draft.find, over: chart?.over, undo: wayBack() };
}

function moved(key, { name, entries }) {
  const row = rowIn(key, name);
  if (!row) return key;
  const found = newRow(row, entries, entriesOf(table("given")[name]));
  return found && `${name}.${found}`;
}

/** An entry that has gone may yet be typed again, so it keeps its number until the field is left. */
function follow({ target }) {
  if (target.name !== start?.name) return;
  state.work.draft.find = start.find.map((key) => moved(key, start) ?? key);
  if (start.over) state.work.chart.over = moved(start.over, start) ?? undefined;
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
