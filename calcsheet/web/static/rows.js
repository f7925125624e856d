// Deletes and overwrites rows, so that it can be undone, and so that whatever names a row by number follows it.

import { named } from "./dom.js";
import { offerUndo, standingOffer } from "./notices.js";
import { emit, rowsOf, state, table, wordsFor } from "./state.js";
import { dropTarget, targetKeys } from "./replacing.js";
import { bringsUnit, isBare } from "./units.js";
import { word } from "./words.js";

const VALUE_PARTS = ["given", "adopt", "claimed", "givenAside", "adoptAside"];

/** Gives what brings the work back to where it is now. */
export function wayBack() {
  const { work } = state;
  const { draft, target, chart, freed, units } = work;
  const before = structuredClone({ draft, target, chart, freed, units });
  const offerAgain = standingOffer();
  return () => {
    Object.assign(work, before);
    emit("changed", "reshaped");
    offerAgain?.();
  };
}

/** The number of the row that a key such as `parts.3.P` names in this collection, or NaN. */
export function rowIn(key, collection) {
  const [name, number] = key.split(".");
  return name === collection ? Number(number) : NaN;
}

/** Renumbers every key of a cell below the row that goes. Gives the keys of that row's own cells, which are dropped. */
function follow(collection, gone) {
  const { work } = state;
  const dropped = new Set();
  const moved = (key) => {
    const row = rowIn(key, collection);
    if (row === gone) return void dropped.add(key.split("#")[0]);
    return row > gone ? key.replace(/\.\d+/, `.${row - 1}`) : key;
  };
  const allMoved = (keys) => keys.map(moved).filter(Boolean);

  const find = allMoved(work.draft.find);
  const targets = targetKeys();
  if (targets.length && (find.length < work.draft.find.length || allMoved(targets).length < targets.length)) {
    for (const key of targets) dropped.add(key);
    dropTarget();
  } else {
    work.draft.find = find;
    if (work.target) work.target.key = moved(work.target.key);
  }
  for (const part of VALUE_PARTS) {
    const entries = Object.entries(table(part)).map(([key, text]) => [moved(key), withoutRow(key, text, collection, gone)]);
    work.draft.tables[part] = Object.fromEntries(entries.filter(([key, text]) => key && text));
  }
  const units = Object.entries(work.units ?? {}).filter(([key]) => rowIn(key, collection) !== gone);
  work.units = Object.fromEntries(units.map(([key, kept]) => [moved(key), kept]));
  if (work.chart?.over) work.chart.over = moved(work.chart.over);
  if (work.freed) work.freed = work.freed.filter((key) => rowIn(key, collection) !== gone).map(moved);
  return [...dropped];
}

/** A whole column may be typed as a list, with an entry for each row. */
function withoutRow(key, text, collection, gone) {
  const entries = text.split(";").map((entry) => entry.trim());
  const isWholeColumn = key.startsWith(`${collection}.`) && !key.includes("#") && Number.isNaN(rowIn(key, collection));
  if (!isWholeColumn || entries.length !== rowsOf(collection).length) return text;
  return entries.filter((_, place) => place + 1 !== gone).join("; ");
}

/** The table of cases is the user's own text or file, and is not rewritten. */
function batchMayName(collection) {
  const { text = "", file } = state.work.batch ?? {};
  const keys = text.match(/[\p{L}\w.]+/gu) ?? [];
  return Boolean(file) || keys.some((key) => rowIn(key, collection) > 0);
}

export function removeRow(collection, index, firstColumn) {
  const undo = wayBack();
  const dropped = follow(collection, index + 1);
  rowsOf(collection).splice(index, 1);
  emit("changed", "reshaped");
  named(`${collection}.${index + 1}.${firstColumn}`)?.focus();
  const sentences = [
    word("rowRemoved", { row: index + 1 }),
    dropped.length > 0 && word("droppedWithRow", { names: dropped.map(wordsFor).join("; ") }),
    batchMayName(collection) && word("batchNamesRows"),
  ];
  offerUndo(sentences.filter(Boolean).join(" "), undo);
}

export function putRows(collection, first, rows) {
  const undo = wayBack();
  const held = rowsOf(collection);
  const overwrites = (row, offset) =>
    Object.entries(row).some(([column, text]) => (held[first + offset]?.[column] || text) !== text);
  const count = rows.filter(overwrites).length;
  const dropsUnit = (row, offset) =>
    Object.entries(row).some(([column, text]) => isBare(text) && bringsUnit(held[first + offset]?.[column] ?? ""));
  const sentences = [
    word("rowsPasted", { count: rows.length }),
    count > 0 && word("rowsOverwritten", { count }),
    rows.some(dropsUnit) && word("pastedInColumnsUnit"),
  ];
  rows.forEach((row, offset) => Object.assign((held[first + offset] ??= {}), row));
  emit("changed", "reshaped");
  offerUndo(sentences.filter(Boolean).join(" "), undo);
}
