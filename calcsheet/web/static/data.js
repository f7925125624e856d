// The tab of a method's data. What is required, customary or already given comes first; the rest is folded.

import { byId, capitalised, fill, h, steadily } from "./dom.js";
import { bySection, control, fileField, fold, labelled, quantityField, removeButton } from "./fields.js";
import { grid } from "./grid.js";
import { giveUpAdopted } from "./replacing.js";
import { emit, isColumn, on, quantities, quantityOf, rowsOf, slot, state, table } from "./state.js";
import { word, wordOr } from "./words.js";

/** @param {string} key */
function comesFirst(key) {
  return state.form.required.includes(key) || state.form.customary.includes(key);
}

/** @param {string} key */
function isFile(key) {
  return state.form.files.some((file) => file.key === key);
}

/** @param {Quantity} quantity */
function givenField(quantity) {
  return quantityField(slot("given", quantity.key), quantity);
}

/**
 * What may be given in place of a collection's rows.
 * @param {string} name
 */
function totalFields(name) {
  const keys = state.form.instead[name];
  return keys.length > 0 && [keys.map((key) => givenField(quantityOf(key))), h("p.hint", {}, word("totalOrRows"))];
}

export function adoptedFields() {
  const fields = Object.keys(table("adopt")).map((key) => {
    const remove = removeButton(`${word("remove")}: ${key}`, () => giveUpAdopted(key));
    const field = quantityField(slot("adopt", key), quantityOf(key), remove);
    // A field that is left empty is given up too, once the focus has landed.
    field.addEventListener("change", () => setTimeout(() => !table("adopt")[key] && table("givenAside")[key] && giveUpAdopted(key)));
    return field;
  });
  return fields.length > 0 && [h("h3", {}, word("adopted")), fields];
}

export function findField() {
  const { draft } = state.work;
  /** @type {Slot} */
  const find = {
    name: "find",
    get: () => draft.find.join("; "),
    set(text) {
      draft.find = text.split(/[;,\s]+/).filter(Boolean);
      emit("changed");
    },
  };
  return labelled(word("find"), control(find));
}

function layOut() {
  const { form, work } = state;
  if (!work.draft.method) return;
  const tables = form.collections.filter(({ name }) => comesFirst(name) || rowsOf(name).length);
  const totals = tables.flatMap(({ name }) => form.instead[name]);
  const singles = quantities((each) => !isColumn(each) && !isFile(each.key) && !totals.includes(each.key));
  const first = singles.filter(({ key }) => comesFirst(key) || key in table("given"));
  const rest = singles.filter((each) => !first.includes(each));
  const cells = Object.keys(table("given")).filter((key) => key.includes(".") && !quantityOf(key).isOwn);
  const otherTables = form.collections.filter((each) => !tables.includes(each));
  const suggested = rest.filter(({ key }) => form.suggested.includes(key));
  const folded = rest.filter((each) => !suggested.includes(each));
  const sections = bySection(folded.filter((each) => each.role !== "result"));
  const results = folded.filter((each) => each.role === "result");
  const files = form.files.filter((file) => file.table === "given");

  fill(
    byId("data"),
    h("p.hint", {}, work.checking && `${word("howToCheck")} `, word("howToType")),
    first.map(givenField),
    cells.map((key) => quantityField(slot("given", key), quantityOf(key))),
    tables.map(({ name, text }) => [h("h3", {}, capitalised(text)), totalFields(name), grid(name)]),
    adoptedFields(),
    h("h3", {}, word("optional")),
    suggested.map(givenField),
    files.map(({ key }) => fileField(slot("given", key), wordOr(`given.${key}`, key))),
    sections.map(([title, members]) => fold(`section ${title}`, title || word("more"), members.map(givenField))),
    otherTables.map(({ name, text }) => fold(`rows ${name}`, capitalised(text), grid(name))),
    fold("results", word("knownResults"), findField(), results.map(givenField)),
  );
}

let optionsShown = "[]";

/** A catalogue of the user's own brings other names to choose from. */
function followCatalogue() {
  if (!state.view?.quantities) return;
  const choices = state.view.quantities.filter(({ key }) => !quantityOf(key).isOwn);
  const options = JSON.stringify(choices.map((each) => each.options));
  if (options === optionsShown) return;
  optionsShown = options;
  layOut();
}

on("opened", () => (optionsShown = "[]"));
on("reshaped", () => steadily(layOut));
on("viewed", followCatalogue);
