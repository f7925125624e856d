// Puts the server's answer on the form: each problem at its field, and out of sight what does not apply.

import { allIn, byId, controlsIn, figures, h, named } from "./dom.js";
import { after, on, rowsOf, sentence, state, table } from "./state.js";
import { unfold } from "./tabs.js";
import { word } from "./words.js";

/** @type {Set<string>} */
let idle = new Set();

/**
 * A value that is only lacking is no mistake, and its message would tell how to write a file.
 * @param {Problem} problem
 */
export const isLack = (problem) => /^missing(?!-or-give-too)/.test(problem.code ?? "");

/**
 * Under a table, or a field of several values, a message must say which one it is about.
 * @param {Control[]} controls @param {Problem} problem
 */
function beside([control], { key, message, brief = message }) {
  const isItsOwn = control?.closest(".field, .entry") && !/\.\d+$/.test((key ?? "").replace(/^(formulas|checks)\./, ""));
  return sentence(isItsOwn ? brief : message);
}

/**
 * The controls that a problem's key is about: its own, its column's, or those of the row or list that it is in.
 * @param {string | null} [key] @returns {Control[]}
 */
export function controlsFor(key) {
  if (!key) return [];
  const exact = (key in table("adopt") && named(`adopt.${key}`)) || named(key);
  if (exact) return [exact];
  const [total] = state.form.instead[key] ?? [];
  if (total && !rowsOf(key).length && !table("given")[total]) return controlsIn(byId("form"), `[name="${CSS.escape(total)}"]`).slice(0, 1);
  const [name, column] = key.split(".");
  const cells = controlsIn(byId("form"), `[data-rows="${CSS.escape(name)}"] [data-column="${CSS.escape(column)}"]`);
  if (cells.length) return cells.slice(0, Math.max(cells.length - 1, 1));
  const [within] = controlsIn(byId("form"), `[name^="${CSS.escape(key)}."]`);
  return within ? [within] : controlsFor(key.split(".").slice(0, -1).join("."));
}

/** @param {Control[]} controls @param {string} tone @param {...string} lines */
function mark(controls, tone, ...lines) {
  for (const control of controls) {
    control.dataset.tone ??= tone;
    if (control.dataset.tone === "mistake") control.setAttribute("aria-invalid", "true");
  }
  const marks = controls[0]?.closest(".holder")?.querySelector(":scope > .marks");
  if (!marks || !lines.length) return;
  marks.append(...lines.map((line) => h("p", { "data-tone": tone }, line)));
  marks.id = `${controls[0].id}-marks`;
  controls[0].setAttribute("aria-errormessage", marks.id);
}

function showMarks() {
  const { problems = [], warnings = [], doubts = [], claims = [], values = {}, own } = state.view ?? /** @type {Partial<View>} */ ({});
  for (const marks of byId("form").querySelectorAll(".marks:not(:empty)")) marks.replaceChildren();
  for (const control of controlsIn(byId("form"), "[name][data-tone]")) {
    delete control.dataset.tone;
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
  for (const problem of problems) {
    const controls = controlsFor(problem.key);
    if (isLack(problem)) mark(controls, "lack");
    else mark(controls, "mistake", beside(controls, problem));
    controls.forEach(unfold);
  }
  for (const warning of warnings) mark(controlsFor(warning.key), "doubt", beside(controlsFor(warning.key), warning));
  // Its words stand under the verdict, beside the field for the answer.
  for (const { key, answer } of doubts) if (!answer) mark(controlsFor(key), "doubt");
  for (const [key, hint] of Object.entries(own?.slips ?? {})) mark(controlsFor(key), "doubt", hint);
  for (const claim of claims) mark(controlsFor(`claimed.${claim.key}`), claim.verdict, figures(claim.text), ...claim.lines);
  for (const key of state.work.draft.find.filter((each) => each in values)) {
    const controls = controlsFor(key);
    const [, row] = (controls[0]?.name !== key && key.match(/\.(\d+)$/)) || [];
    mark(controls, row ? "foundEntry" : "found", word(row ? "entryToBeFound" : "toBeFound", { row, value: figures(values[key].text) }));
  }
  for (const tab of allIn(document, "[role=tab]")) {
    tab.classList.toggle("flagged", Boolean(byId(String(tab.dataset.tab)).querySelector("[aria-invalid], [data-tone=lack]")));
  }
}

/** A control that holds something, or is in use, is never hidden. */
function hideIdle() {
  if (state.view?.idle) idle = new Set(state.view.idle);
  /** @param {Control} control @param {...string} keys */
  const isIdle = (control, ...keys) =>
    !control.value && !control.dataset.tone && control !== document.activeElement && keys.some((key) => idle.has(key));
  for (const field of allIn(byId("data"), ".field[data-key]")) {
    const [control] = controlsIn(field, "[name]");
    const isAdopted = control.name in table("adopt") && !control.value;
    field.hidden = isAdopted || isIdle(control, control.name);
  }
  for (const grid of allIn(byId("data"), ".grid")) {
    for (const cell of controlsIn(grid, "[data-column]")) {
      cell.hidden = isIdle(cell, cell.name, `${grid.dataset.rows}.${cell.dataset.column}`);
    }
  }
  for (const fold of allIn(byId("data"), ".fold")) {
    fold.hidden = !fold.querySelector(".holder:not([hidden])");
  }
}

/** An empty field shows what the method takes for it, or that it is wanted. */
function showTaken() {
  const forChecks = new Set(state.view?.checks?.flatMap((check) => check.lacks));
  for (const control of controlsIn(byId("data"), ".field[data-key] > [name]")) {
    const taken = state.view?.values?.[control.name];
    const unit = control.nextSibling?.textContent;
    const text = taken && taken.origin !== "given" ? taken.text.replaceAll(` ${unit}`, unit ? "" : " ") : "";
    let shown = figures(text);
    if (!shown && forChecks.has(control.name)) shown = word("forACheck");
    if (control.dataset.tone === "lack") shown = word("needed");
    if (control instanceof HTMLSelectElement) control.options[0].text = shown;
    else control.placeholder = shown;
  }
}

function showAll() {
  showMarks();
  hideIdle();
  showTaken();
}

on("opened", () => (idle = new Set()));
after("viewed", showAll);
after("reshaped", showAll);
