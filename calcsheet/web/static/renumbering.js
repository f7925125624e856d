// Keeps whatever names a row or an entry by its number, such as `parts.3.P`, with that row when others come and go.

import { dropTarget, targetKeys } from "./replacing.js";
import { rowsOf, state, table } from "./state.js";

const VALUE_PARTS = ["given", "adopt", "claimed", "givenAside", "adoptAside"];

/**
 * The number of the row that a key such as `parts.3.P` names in this collection, or NaN.
 * @param {string} key @param {string} collection
 */
export function rowIn(key, collection) {
  const [name, number] = key.split(".");
  return name === collection ? Number(number) : NaN;
}

/**
 * Renumbers every key of a cell below the row that goes. Gives the keys of that row's own cells, which are dropped.
 * @param {string} collection @param {number} gone @returns {string[]}
 */
export function renumberWithout(collection, gone) {
  const { work } = state;
  const dropped = new Set();
  /** @param {string} key */
  const moved = (key) => {
    const row = rowIn(key, collection);
    if (row === gone) return void dropped.add(key.split("#")[0]);
    return row > gone ? key.replace(/\.\d+/, `.${row - 1}`) : key;
  };
  /** @param {string[]} keys */
  const allMoved = (keys) => keys.flatMap((key) => moved(key) ?? []);

  const find = allMoved(work.draft.find);
  const targets = targetKeys();
  if (targets.length && (find.length < work.draft.find.length || allMoved(targets).length < targets.length)) {
    for (const key of targets) dropped.add(key);
    dropTarget();
  } else {
    work.draft.find = find;
    if (work.target) [work.target.key] = allMoved([work.target.key]);
  }
  for (const part of VALUE_PARTS) {
    const entries = Object.entries(table(part)).map(([key, text]) => [moved(key), withoutRow(key, text, collection, gone)]);
    work.draft.tables[part] = Object.fromEntries(entries.filter(([key, text]) => key && text));
  }
  const units = Object.entries(work.units ?? {}).filter(([key]) => rowIn(key, collection) !== gone);
  work.units = Object.fromEntries(units.map(([key, kept]) => [moved(key), kept]));
  if (work.chart?.over) work.chart.over = moved(work.chart.over);
  if (work.freed) work.freed = allMoved(work.freed.filter((key) => rowIn(key, collection) !== gone));
  return [...dropped];
}

/**
 * A whole column may be typed as a list, with an entry for each row.
 * @param {string} key @param {string} text @param {string} collection @param {number} gone
 */
function withoutRow(key, text, collection, gone) {
  const entries = text.split(";").map((entry) => entry.trim());
  const isWholeColumn = key.startsWith(`${collection}.`) && !key.includes("#") && Number.isNaN(rowIn(key, collection));
  if (!isWholeColumn || entries.length !== rowsOf(collection).length) return text;
  return entries.filter((_, place) => place + 1 !== gone).join("; ");
}

/**
 * Where an entry has gone: to the nearest with its text; else, if no entry was lost, it was retyped in place.
 * @param {number} row @param {string[]} before @param {string[]} now
 */
export function newRow(row, before, now) {
  const rows = now.flatMap((entry, place) => (entry === before[row - 1] ? [place + 1] : []));
  if (before.length === now.length && before.every((entry, place) => place + 1 === row || entry === now[place])) return row;
  if (rows.length) return rows.sort((one, other) => Math.abs(one - row) - Math.abs(other - row))[0];
  return now.length >= before.length ? row : null;
}
