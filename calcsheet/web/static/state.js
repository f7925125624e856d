// What the page holds, and the events by which its parts hear of a change.

import { capitalised } from "./dom.js";
import { lang, word } from "./words.js";

export const state = {
  /** What is kept: `{ id, name, original, draft, files }`, and the page's own marks, such as `tab`. */
  work: null,
  /** The method's description. */
  form: null,
  /** The server's answer to the form as it stands, and the last such answer that had a sheet. */
  view: null,
  good: null,
};

const events = new EventTarget();

/**
 * `opened`: another piece of work. `changed`: a value of it. `reshaped`: its fields must be laid out anew.
 * `viewed`: an answer has come. `tab`: another tab is shown. `noted`: something to keep, on which the sheet does not rest.
 */
export function on(name, listener) {
  events.addEventListener(name, () => listener());
}

/** For a listener that needs the fields to be laid out, which those of `on` may do. */
export function after(name, listener) {
  on(`after ${name}`, listener);
}

export function emit(...names) {
  for (const name of names) {
    events.dispatchEvent(new Event(name));
    events.dispatchEvent(new Event(`after ${name}`));
  }
}

/** The part of the work that the server needs. */
export function order(extra = {}) {
  const { original, draft, files, units } = state.work;
  return { original, draft, files, units, ...extra };
}

/** Work that an earlier version kept lacks some of the tables. */
export function table(part) {
  return (state.work.draft.tables[part] ??= {});
}

export function rowsOf(part) {
  return (state.work.draft.rows[part] ??= []);
}

function put(entries, key, text) {
  if (text) entries[key] = text;
  else delete entries[key];
  emit("changed");
}

/** A slot is where a field's text is held. Its name is the key, as `--set` spells it. */
export function slot(part, key) {
  return {
    name: part === "given" ? key : `${part}.${key}`,
    get: () => (Object.hasOwn(table(part), key) ? table(part)[key] : ""),
    set: (text) => put(table(part), key, text),
  };
}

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

/** A quantity, by its key or a cell's, worded for the page. A case may add some, and give others new options. */
export function quantityOf(name) {
  const key = name.replace(/\.\d+(?=\.|$)/, "");
  const own = state.view?.quantities ?? state.good?.quantities ?? [];
  const declared = state.form.quantities.find((each) => each.key === key);
  const quantity = own.find((each) => each.key === key) ?? declared;
  if (!quantity) return { key, text: "", symbol: key, unit: "", options: [], labels: {}, when: [], isOwn: true };
  // The unit of a result of the user's own suits its size, which only a case that was worked can tell.
  const { unit } = (state.good?.quantities?.find((each) => each.key === key) ?? quantity).wording[lang];
  const row = name.match(/\.(\d+)(\.|$)/)?.[1];
  const { symbol } = quantity.wording[lang];
  return { ...quantity, ...quantity.wording[lang], symbol: row ? symbol.replace(/(?<=[_,]\s?)i$/, row) : symbol, unit, isOwn: !declared };
}

/** What a key, a cell or a collection is called. A key of the user's own may have no words but itself. */
export function wordsFor(key) {
  const text = state.form.collections.find((each) => each.name === key)?.text || quantityOf(key).text;
  const [, row, column] = key.match(/\.(\d+)(\.|$)/) ?? [];
  if (!text) return key;
  return row ? word(column ? "cell" : "entry", { column: text, row }) : text;
}

/** A message with a capital, unless it may start with a key or a symbol, whose case matters. */
export function sentence(message) {
  const [first] = message.match(/^[^\s,:]*/);
  const { rows: { formulas = [], checks = [] } = {}, tables } = state.work?.draft ?? {};
  const typed = [...formulas, ...checks].flatMap((row) => (row.equation ?? row.condition ?? "").split(/[^\p{L}\w]+/u));
  const isKey = typed.includes(first) || Object.hasOwn(tables?.given ?? {}, first);
  return /^([a-z]{2,}|[а-яё]+)$/.test(first) && !isKey ? capitalised(message) : message;
}

export function quantities(test) {
  return state.form.quantities.filter(test).map((each) => quantityOf(each.key));
}

export const isColumn = (quantity) => quantity.key.includes(".");
