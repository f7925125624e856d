// A number typed over a value keeps that value's unit, and is held with it: 80 over 60 N/mm is 80 N/mm.

import { byId, h } from "./dom.js";
import { state } from "./state.js";

const NUMBER = String.raw`[-+−]?[\d\s.,]*\d[.,]?(?:e[-+−]?\d+|\s*[·×*]\s*10(?:\^[-+−]?\d+|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?`;
const BARE_NUMBER = new RegExp(`^${NUMBER}$`, "i");
/** Also a fraction, as in `3/8 in`, and a unit that starts with a figure, as in `960 1/min`. */
const WITH_UNIT = new RegExp(String.raw`^${NUMBER}(?:/\d+)?\s*((?:[\p{L}°º℃%‰'"′″/]|(?<=\s)1/\D).*)$`, "iu");
const FIRST_OF_PARTS = /^(\p{L}+(?=\s+\d)|[°º'′](?=[\s-]*\d))/u;
const AS_IN_A_MESSAGE = /^(?:[^=]*=\s*)?["«“„](.*)["»”“]$|^[^=]*=\s*(.*)$/;
const UNREAD = /^(unit|value|swing|level)-(?!out-of-range)/;

export const isBare = (text) => BARE_NUMBER.test(text.trim());

/** A bare number, or each of a list, with the unit beside its field. */
export function withUnit(text, unit) {
  const complete = (entry) => (unit && isBare(entry) ? `${entry.trimEnd()} ${unit}` : entry);
  return text.split(";").map(complete).join(";");
}

/** Empty for a bare number, and undefined for what is no value. Of `5 ft 6 in` it is the first. */
export function unitIn(text) {
  const value = text.trim().replace(AS_IN_A_MESSAGE, "$1$2");
  if (isBare(value)) return "";
  const unit = value.match(WITH_UNIT)?.[1];
  return unit?.match(FIRST_OF_PARTS)?.[0] ?? unit;
}

/** The unit of each entry, unless one is no value. */
function unitsIn(text) {
  const units = text.split(";").filter((entry) => entry.trim()).map(unitIn);
  return units.length && !units.includes(undefined) ? units : undefined;
}

/** What is no unit, or a unit of another kind, is a slip that the next number is typed to mend. */
function isUnread(name) {
  const key = name.replace(/^adopt\./, "");
  const isAbout = (problem) => problem.key === name || problem.key === key || problem.key?.startsWith(`${key}.`);
  return Boolean(state.view?.problems.some((problem) => UNREAD.test(problem.code) && isAbout(problem)));
}

/**
 * Joins a line of text to its slot. `usual` is the unit of a bare number that replaces nothing.
 * The line's `data-unit` is the other unit that its bare numbers take, if there is one.
 */
export function keepUnit(line, slot, usual) {
  const remembered = () => (state.work.units ??= {});
  /** Those of the last value that was whole. `work.units` has them while the field holds none. */
  let units = unitsIn(line.value) ? [] : (remembered()[slot.name] ?? []);
  let before = line.value;
  let isWhole = true;
  let wasDeleting = false;
  let original = "";

  const isUniform = () => units.every((unit) => unit === units[0]);
  const unitAt = (place) => units[place] ?? (isUniform() && units[0]) ?? "";

  /** `60 N/m` is passed on the way to `60 N/mm` and back from it, so a text that is being typed tells nothing. */
  function learnFrom(text) {
    const isReplaced = !line.value.startsWith(text) && !wasDeleting && byId("desk").ariaBusy === "false";
    if (!isWhole && !(isReplaced && text === slot.get())) return;
    if (!unitsIn(text) || isUnread(slot.name)) return;
    units = unitsIn(text).map((unit) => (unit === usual ? "" : unit));
    original = text;
  }

  function show(entries) {
    const taken = entries.flatMap((entry, place) => (entry.trim() && !isBare(entry) ? [] : [unitAt(place) || ""]));
    line.dataset.unit = taken.some(Boolean) ? [...new Set(taken.map((unit) => unit || usual))].join("; ") : "";
  }

  line.addEventListener("input", ({ inputType = "" }) => {
    learnFrom(before);
    [before, isWhole, wasDeleting] = [line.value, false, inputType.startsWith("delete")];
    const entries = line.value.split(";");
    // Where a number may have no unit at all, deleting the unit alone is the way to say so.
    const isStripped = !usual && wasDeleting && withUnit(line.value, units[0]).replace(/\s/g, "") === original.replace(/\s/g, "");
    const text = isStripped ? line.value : entries.map((entry, place) => withUnit(entry, unitAt(place))).join(";");
    if (units.some(Boolean) && !unitsIn(text)) remembered()[slot.name] = units;
    else delete remembered()[slot.name];
    show(isStripped ? [] : entries);
    slot.set(text);
  });

  // Once the field is left it reads as it will after a reload.
  line.addEventListener("change", () => {
    isWhole = true;
    if (!line.dataset.unit || !line.value.trim()) return;
    const { selectionStart, selectionEnd } = line;
    before = line.value = slot.get();
    if (line === document.activeElement) line.setSelectionRange(selectionStart, selectionEnd);
    show(before.split(";"));
  });
  show(line.value.split(";"));
}

/** Calls `show` now, and whenever the line's text or unit may have changed. */
export function follow(line, show) {
  for (const event of ["input", "change"]) line.addEventListener(event, show);
  show();
}

/** For a line with no unit beside it, such as a table's cell: the unit that it keeps stands within it. */
export function withUnitInside(line) {
  const unit = h("span.unit");
  follow(line, () => {
    unit.textContent = line.dataset.unit;
    line.style.setProperty("--unit", line.dataset.unit ? line.dataset.unit.length + 1 : 0);
  });
  return h("span.keeps", {}, line, unit);
}
