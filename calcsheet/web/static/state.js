// What the page holds, and the events by which its parts hear of a change.

import { capitalised } from "./dom.js";
import { lang, word } from "./words.js";

/**
 * `work` is what is kept, and `form` describes its method; both are set before any event is heard.
 * `view` is the server's answer to the form as it stands, and `good` the last such answer that had a sheet.
 */
export const state = /** @type {{ work: Work, form: Form, view: View | null, good: (View & Worked) | null }} */ ({
  view: null,
  good: null,
});

/** @param {View | null} view @returns {view is View & Worked} */
export const hasSheet = (view) => Boolean(view?.sheet);

const events = new EventTarget();

/**
 * `opened`: another piece of work. `changed`: a value of it. `reshaped`: its fields must be laid out anew.
 * `viewed`: an answer has come. `tab`: another tab is shown. `noted`: something to keep, on which the sheet does not rest.
 * @param {string} name @param {() => void} listener
 */
export function on(name, listener) {
  events.addEventListener(name, () => listener());
}

/**
 * For a listener that needs the fields to be laid out, which those of `on` may do.
 * @param {string} name @param {() => void} listener
 */
export function after(name, listener) {
  on(`after ${name}`, listener);
}

/** @param {...string} names */
export function emit(...names) {
  for (const name of names) {
    events.dispatchEvent(new Event(name));
    events.dispatchEvent(new Event(`after ${name}`));
  }
}

/**
 * The part of the work that the server needs.
 * @param {object} [extra]
 */
export function order(extra = {}) {
  const { original, draft, files, units } = state.work;
  return { original, draft, files, units, ...extra };
}

/**
 * Work that an earlier version kept lacks some of the tables.
 * @param {string} part
 */
export function table(part) {
  return (state.work.draft.tables[part] ??= {});
}

/** @param {string} part */
export function rowsOf(part) {
  return (state.work.draft.rows[part] ??= []);
}

/** @param {Texts} entries @param {string} key @param {string} text */
function put(entries, key, text) {
  if (text) entries[key] = text;
  else delete entries[key];
  emit("changed");
}

/**
 * A slot is where a field's text is held. Its name is the key, as `--set` spells it.
 * @param {string} part @param {string} key @returns {Slot}
 */
export function slot(part, key) {
  return {
    name: part === "given" ? key : `${part}.${key}`,
    get: () => (Object.hasOwn(table(part), key) ? table(part)[key] : ""),
    set: (text) => put(table(part), key, text),
  };
}

/** @param {string} part @param {number} index @param {string} column @returns {Slot} */
export function cellSlot(part, index, column) {
  return {
    name: `${part}.${index + 1}.${column}`,
    get: () => rowsOf(part)[index]?.[column] ?? "",
    set(text) {
      while (rowsOf(part).length <= index) rowsOf(part).push({});
      put(rowsOf(part)[index], column, text);
    },
  };
}

/**
 * A quantity, by its key or a cell's, worded for the page. A case may add some, and give others new options.
 * @param {string} name @returns {Quantity}
 */
export function quantityOf(name) {
  const key = name.replace(/\.\d+(?=\.|$)/, "");
  const own = state.view?.quantities ?? state.good?.quantities ?? [];
  const declared = state.form.quantities.find((each) => each.key === key);
  const quantity = own.find((each) => each.key === key) ?? declared;
  if (!quantity) return { key, text: "", symbol: key, unit: "", options: [], labels: {}, isOwn: true };
  // The unit of a result of the user's own suits its size, which only a case that was worked can tell.
  const { unit } = (state.good?.quantities?.find((each) => each.key === key) ?? quantity).wording[lang];
  const row = name.match(/\.(\d+)(\.|$)/)?.[1];
  const { symbol } = quantity.wording[lang];
  return { ...quantity, ...quantity.wording[lang], symbol: row ? symbol.replace(/(?<=[_,]\s?)i$/, row) : symbol, unit, isOwn: !declared };
}

/**
 * What a key, a cell or a collection is called. A key of the user's own may have no words but itself.
 * @param {string} key
 */
export function wordsFor(key) {
  const text = state.form.collections.find((each) => each.name === key)?.text || quantityOf(key).text;
  const [, row, column] = key.match(/\.(\d+)(\.|$)/) ?? [];
  if (!text) return key;
  return row ? word(column ? "cell" : "entry", { column: text, row }) : text;
}

/**
 * A message with a capital, unless it may start with a key or a symbol, whose case matters.
 * @param {string} message
 */
export function sentence(message) {
  const [first] = message.split(/[\s,:]/);
  // On the first screen there is no work yet.
  const { rows, tables } = state.work?.draft ?? { rows: {}, tables: {} };
  const typed = [...(rows.formulas ?? []), ...(rows.checks ?? [])].flatMap((row) => (row.equation ?? row.condition ?? "").split(/[^\p{L}\w]+/u));
  const isKey = typed.includes(first) || Object.hasOwn(tables.given ?? {}, first);
  return /^([a-z]{2,}|[а-яё]+)$/.test(first) && !isKey ? capitalised(message) : message;
}

/** @param {(quantity: Quantity) => unknown} test */
export function quantities(test) {
  return state.form.quantities.filter(test).map((each) => quantityOf(each.key));
}

/** @param {Quantity} quantity */
export const isColumn = (quantity) => quantity.key.includes(".");
