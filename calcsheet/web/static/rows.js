// Deletes and overwrites rows, so that it can be undone, and so that whatever names a row by number follows it.

import { named } from "./dom.js";
import { offerUndo, standingOffer } from "./notices.js";
import { renumberWithout, rowIn } from "./renumbering.js";
import { emit, rowsOf, state, wordsFor } from "./state.js";
import { bringsUnit, isBare } from "./units.js";
import { word } from "./words.js";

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

/**
 * The table of cases is the user's own text or file, and is not rewritten.
 * @param {string} collection
 */
function batchMayName(collection) {
  const { text = "", file } = state.work.batch ?? {};
  const keys = text.match(/[\p{L}\w.]+/gu) ?? [];
  return Boolean(file) || keys.some((key) => rowIn(key, collection) > 0);
}

/** @param {string} collection @param {number} index @param {string} firstColumn */
export function removeRow(collection, index, firstColumn) {
  const undo = wayBack();
  const dropped = renumberWithout(collection, index + 1);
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

/** @param {string} collection @param {number} first @param {Row[]} rows */
export function putRows(collection, first, rows) {
  const undo = wayBack();
  const held = rowsOf(collection);
  /** @param {Row} row @param {number} offset */
  const overwrites = (row, offset) =>
    Object.entries(row).some(([column, text]) => (held[first + offset]?.[column] || text) !== text);
  const count = rows.filter(overwrites).length;
  /** @param {Row} row @param {number} offset */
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
