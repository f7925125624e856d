// A collection as a table. It always ends in an empty row, and takes rows that are pasted from a spreadsheet.

import { around, capitalised, focused, h, named, symbol } from "./dom.js";
import { control, helpFor, removeButton } from "./fields.js";
import { attempt } from "./notices.js";
import { putRows, removeRow } from "./rows.js";
import { ask } from "./server.js";
import { cellSlot, emit, quantityOf, rowsOf, state } from "./state.js";
import { follow, withUnitInside } from "./unit_lines.js";
import { word } from "./words.js";

/** The key of a row's place in the file that was opened, by which it keeps its comments. */
export const ORIGIN = "#";
/** @type {Record<string, number | undefined>} */
const STEPS = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** @param {string} name @param {string[]} ownColumns */
function columnsOf(name, ownColumns) {
  const declared = state.form.quantities.filter((each) => each.key.startsWith(`${name}.`));
  const used = new Set(rowsOf(name).flatMap(Object.keys));
  used.delete(ORIGIN);
  /** @param {Quantity} quantity */
  const columnOf = (quantity) => quantity.key.slice(name.length + 1);
  /** @param {Quantity} each */
  const isUsual = (each) => each.role === "input" || state.form.customary.includes(each.key) || used.has(columnOf(each));
  const showsAll = state.work.allColumns?.[name] || !declared.some(isUsual);
  const shown = declared.filter((each) => showsAll || isUsual(each)).map(columnOf);
  return { columns: [...new Set(["name", ...shown, ...ownColumns, ...used])], hasMore: !declared.every(isUsual) };
}

/** @param {string} name @param {string} column @returns {Quantity} */
function describe(name, column) {
  if (column === "name") return { key: "name", text: word("rowName"), symbol: "", unit: "", options: [], labels: {} };
  const quantity = quantityOf(`${name}.${column}`);
  return quantity.isOwn ? { ...quantity, symbol: column, unit: "" } : quantity;
}

/** @param {Quantity} quantity */
const letters = (quantity) => symbol(quantity.symbol.replace(/_i$|,\s?i$/, ""));

/** @param {Quantity[]} quantities */
function legend(quantities) {
  const explained = quantities.filter((each) => each.symbol && each.text);
  /** @param {Quantity} quantity @param {number} place */
  const entry = (quantity, place) => [place > 0 && "; ", letters(quantity), `\u00a0— ${quantity.text}`];
  return explained.length > 0 && h("p.hint.legend", {}, explained.map(entry), ".");
}

/** @param {Quantity} quantity */
function heading(quantity) {
  const title = quantity.symbol ? letters(quantity) : capitalised(quantity.text);
  return h("th", { title: quantity.text, scope: "col" }, title, h("span.unit", {}, quantity.unit));
}

/** @param {Quantity} quantity */
function kindOf({ key, options, labels }) {
  if (key === "name") return "name";
  if (!options.length) return "number";
  return options.every((option) => (labels[option] || option).length < 4) ? "letter" : "words";
}

/** @param {string} name @param {string[]} [ownColumns] */
export function grid(name, ownColumns = []) {
  const { columns, hasMore } = columnsOf(name, ownColumns);
  const described = columns.map((column) => describe(name, column));
  const helps = described.map(helpFor);
  const body = h("tbody");

  function addRow() {
    const index = body.children.length;
    const cells = described.map((quantity, place) => {
      const label = word("cell", { column: quantity.text || columns[place], row: index + 1 });
      /** @type {Attributes} */
      const attributes = { "aria-label": label, "data-help": helps[place], "data-column": columns[place] };
      if (quantity.isOwn && !index) attributes.placeholder = word("withUnit");
      const cell = control(cellSlot(name, index, columns[place]), quantity, attributes);
      const holder = h(`td.${kindOf(quantity)}`, {}, kindOf(quantity) === "number" ? withUnitInside(cell) : cell);
      const fit = () => {
        if (cell instanceof HTMLSelectElement) return;
        holder.style.setProperty("--length", String(cell.value.length));
        cell.title = (quantity.key === "name" && cell.value) || quantity.text;
      };
      follow(cell, fit);
      return holder;
    });
    const remove = removeButton(word("removeRow", { row: index + 1 }), () => removeRow(name, index, "name"));
    body.append(h("tr", {}, cells, h("td.end", {}, remove)));
  }

  function keepAnEmptyRow() {
    while (body.children.length <= rowsOf(name).length) addRow();
  }

  keepAnEmptyRow();
  const head = h("thead", {}, h("tr", {}, described.map(heading), h("td")));
  /** @type {Attributes} */
  const events = {
    oninput: keepAnEmptyRow,
    onchange: keepAnEmptyRow,
    onkeydown: (event) => step(event, name),
    // A browser brings only the caret into sight, and the unit after it would stay hidden.
    onkeyup: ({ target }) => target.scrollIntoView({ block: "nearest", inline: "nearest" }),
  };
  return h(
    "div.grid.holder",
    { "data-rows": name, "data-columns": JSON.stringify(columns) },
    state.form.advice[name] && h("p.hint", {}, state.form.advice[name]),
    h("div.wide", {}, h("table", events, head, body)),
    h("div.marks"),
    legend(described),
    h("p.hint", {}, word("pasteHint"), hasMore && allColumnsSwitch(name)),
  );
}

/** @param {string} name */
function allColumnsSwitch(name) {
  /** @param {ControlEvent} event */
  const toggle = ({ target }) => {
    state.work.allColumns = { ...state.work.allColumns, [name]: target.checked };
    emit("reshaped");
  };
  const checked = Boolean(state.work.allColumns?.[name]);
  return h("label", {}, h("input", { type: "checkbox", name: `${name}#all`, checked, onchange: toggle }), word("moreColumns"));
}

/** @param {Element} cell */
const rowIndex = (cell) => cell.closest("tr")?.sectionRowIndex ?? 0;

/**
 * Enter and the arrows move along a column, as in a spreadsheet.
 * @param {ControlEvent} event @param {string} name
 */
function step(event, name) {
  const by = STEPS[event.key];
  if (!by || event.target.type !== "text") return;
  event.preventDefault();
  const next = named(`${name}.${rowIndex(event.target) + 1 + by}.${event.target.dataset.column}`);
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

// On the document, since a list that has the focus is not told of a paste.
document.addEventListener("paste", (event) => {
  const cell = focused();
  const text = event.clipboardData?.getData("text") ?? "";
  if (!cell.dataset.column || !/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  const { rows: collection = "", columns = "[]" } = around(cell, ".grid").dataset;
  const { work } = state;
  const first = rowIndex(cell);
  attempt(async () => {
    const start = cell.dataset.column;
    const { rows } = await ask("rows", { method: work.draft.method, collection, columns: JSON.parse(columns), start, text });
    if (work === state.work) putRows(collection, first, rows);
  });
});
