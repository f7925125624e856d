// The tab of the user's own formulas and checks, and of the values that they ask for.

import { adoptedFields, findField } from "./data.js";
import { allIn, around, byId, figures, fill, h, named, steadily, symbol, targetOf, within } from "./dom.js";
import { control, fold, labelled, removeButton } from "./fields.js";
import { ORIGIN, grid } from "./grid.js";
import { removeRow } from "./rows.js";
import { cellSlot, emit, on, quantityOf, rowsOf, slot, state, table } from "./state.js";
import { withUnitInside } from "./unit_lines.js";
import { word, wordOr } from "./words.js";

/** @type {Record<string, { main: string, beside: string[], folded: string[] }>} */
const KEYS = {
  formulas: { main: "equation", beside: ["unit", "text"], folded: ["clause", "symbol", "digits", "takes", "heading", "note"] },
  checks: { main: "condition", beside: ["text"], folded: ["clause", "note"] },
};

const values = h("div");
let valuesShown = "";

/** @param {string} part @param {number} index */
function entry(part, index) {
  const { main, beside, folded } = KEYS[part];
  const place = `${part}.${index + 1}`;
  const row = rowsOf(part)[index] ?? {};
  /** @param {string} key */
  const line = (key) => {
    const text = wordOr(`own.${key}`, key);
    const attributes = { "aria-label": word("cell", { column: text, row: index + 1 }), placeholder: text, "data-own": key };
    return control(cellSlot(part, index, key), {}, attributes);
  };
  const strangers = Object.keys(row).filter((key) => ![ORIGIN, "advisory", main, ...beside, ...folded].includes(key));
  const others = [...folded, ...strangers];
  const more = h(
    "div.more",
    { hidden: !others.some((key) => row[key]) && !row.advisory },
    others.map((key) => labelled(wordOr(`own.${key}`, key), control(cellSlot(part, index, key)))),
    part === "checks" && advisoryBox(cellSlot(part, index, "advisory")),
  );
  return h(
    "div.entry.holder",
    { "data-place": place },
    h("div.line", {}, line(main), beside.map(line), moreButton(more), buttons(part, index)),
    h("div.typeset", {}, h("span.math"), h("output")),
    more,
    h("div.marks"),
  );
}

/** @param {HTMLElement} more */
function moreButton(more) {
  /** @param {ControlEvent} event */
  const toggle = ({ target }) => {
    more.hidden = !more.hidden;
    target.ariaExpanded = String(!more.hidden);
  };
  const attributes = { "aria-label": word("more"), title: word("more"), "aria-expanded": String(!more.hidden) };
  return h("button.icon", { ...attributes, onclick: toggle }, "…");
}

/** @param {Slot} flag */
function advisoryBox(flag) {
  /** @param {ControlEvent} event */
  const onchange = ({ target }) => flag.set(target.checked ? "true" : "");
  return labelled(word("own.advisory"), h("input", { type: "checkbox", name: flag.name, checked: flag.get() === "true", onchange }));
}

/** @param {string} part @param {number} index */
function buttons(part, index) {
  const moveUp = () => {
    const rows = rowsOf(part);
    [rows[index - 1], rows[index]] = [rows[index], rows[index - 1]];
    emit("changed", "reshaped");
    named(`${part}.${index}.${KEYS[part].main}`)?.focus();
  };
  return [
    h("button.icon.end", { onclick: moveUp, disabled: !index, "aria-label": word("moveUp"), title: word("moveUp") }, "↑"),
    h("span.end", {}, removeButton(word("removeRow", { row: index + 1 }), () => removeRow(part, index, KEYS[part].main))),
  ];
}

/**
 * The list always ends in an empty entry, to which Enter leads in the end.
 * @param {string} part
 */
function entries(part) {
  const list = h("div.entries");
  const keepAnEmptyEntry = () => {
    while (list.children.length <= rowsOf(part).length) list.append(entry(part, list.children.length));
  };
  list.addEventListener("input", keepAnEmptyEntry);
  list.addEventListener("keydown", (event) => {
    const target = targetOf(event);
    if (event.key === "Enter" && target.type === "text") around(target, ".entry").nextElementSibling?.querySelector("input")?.focus();
  });
  keepAnEmptyEntry();
  return list;
}

/** @param {string} key */
function valueField(key) {
  const input = control(slot("given", key), { unit: "" }, { placeholder: word("withUnit") });
  const meaning = { placeholder: word("meaning"), "aria-label": `${key}: ${word("meaning")}` };
  const label = h("label", { for: input.id }, symbol(key));
  return h("div.field.own.holder", {}, label, withUnitInside(input), control(slot("given", `${key}#text`), {}, meaning), h("div.marks"));
}

/** The keys that the formulas ask for, and any others that the case gives. */
function showValues() {
  const asked = [...(state.view?.own?.inputs ?? []), ...Object.keys(table("given"))];
  /** @param {string} key */
  const isFile = (key) => state.form.files.some((file) => file.key === key);
  const own = [...new Set(asked)].filter((key) => !key.includes("#") && !isFile(key) && quantityOf(key).isOwn);
  /** @param {string} key */
  const isColumn = (key) => key.includes(".") && !(key in table("given"));
  /** @type {Map<string, string[]>} */
  const tables = new Map();
  for (const name of Object.keys(state.work.draft.rows)) {
    if (rowsOf(name).length && !KEYS[name]) tables.set(name, []);
  }
  for (const [name, column] of own.filter(isColumn).map((key) => key.split("."))) {
    tables.set(name, [...(tables.get(name) ?? []), column]);
  }
  for (const name of [...Object.keys(KEYS), ...state.form.collections.map((each) => each.name)]) tables.delete(name);

  const singles = own.filter((key) => !isColumn(key));
  const wanted = JSON.stringify([singles, [...tables]]);
  if (wanted === valuesShown) return;
  valuesShown = wanted;
  fill(
    values,
    singles.length > 0 && h("h3", {}, word("ownValues")),
    singles.map(valueField),
    [...tables].map(([name, columns]) => [h("h3", {}, name), grid(name, columns)]),
  );
}

function showTypeset() {
  for (const element of allIn(byId("formulas"), ".entry")) {
    const line = state.view?.own?.lines[String(element.dataset.place)];
    // The server's writer escapes all that the user typed.
    within(element, ".math").innerHTML = line?.math ?? "";
    within(element, "output").textContent = figures(line?.result ?? "");
  }
}

function layOut() {
  valuesShown = "";
  showValues();
  fill(
    byId("formulas"),
    h("p.hint", {}, word("formulasHint")),
    entries("formulas"),
    values,
    h("h3", {}, word("checks")),
    entries("checks"),
    !state.work.draft.method && [adoptedFields(), fold("find", word("more"), findField())],
  );
  showTypeset();
}

on("reshaped", () => steadily(layOut));
on("viewed", () => {
  showValues();
  showTypeset();
});
