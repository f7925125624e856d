// A line of text for numbers. Its `data-unit` is the unit that its bare numbers take, if that is not the usual one.

import { h } from "./dom.js";
import { state } from "./state.js";
import { KeptUnit } from "./units.js";

/**
 * Joins a line to its slot. `work.units` remembers the kept units, for a reload and for the server's messages.
 * @param {HTMLInputElement} line @param {Slot} slot @param {string} usual
 */
export function keepUnit(line, slot, usual) {
  const remembered = () => (state.work.units ??= {});
  const kept = new KeptUnit(line.value, usual, remembered()[slot.name]);
  const show = () => (line.dataset.unit = kept.label(line.value, slot.get()));

  line.addEventListener("input", (event) => {
    const isDeleting = event instanceof InputEvent && event.inputType.startsWith("delete");
    const text = kept.typed(line.value, isDeleting, slot.get(), state.work.unitsRead?.[slot.name]);
    if (kept.units.some(Boolean)) remembered()[slot.name] = kept.units;
    else delete remembered()[slot.name];
    slot.set(text);
    show();
  });

  // Once the field is left it reads as it will after a reload.
  line.addEventListener("change", () => {
    if (line.dataset.unit && line.value.trim()) {
      const { selectionStart, selectionEnd } = line;
      line.value = slot.get();
      if (line === document.activeElement) line.setSelectionRange(selectionStart, selectionEnd);
    }
    kept.left(line.value);
    show();
  });
  show();
}

/**
 * Calls `show` now, and whenever the line's text or unit may have changed.
 * @param {Control} line @param {() => void} show
 */
export function follow(line, show) {
  for (const event of ["input", "change"]) line.addEventListener(event, show);
  show();
}

/**
 * For a line with no unit beside it, such as a table's cell: the unit that it keeps stands within it.
 * @param {Control} line
 */
export function withUnitInside(line) {
  const unit = h("span.unit");
  follow(line, () => {
    unit.textContent = line.dataset.unit ?? "";
    line.style.setProperty("--unit", String(line.dataset.unit ? line.dataset.unit.length + 1 : 0));
  });
  return h("span.keeps", {}, line, unit);
}
