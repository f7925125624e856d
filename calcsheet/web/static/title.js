// The tab of the title block, and of the other options of the sheet.

import { byId, fill, named, steadily } from "./dom.js";
import { control, fileField, labelled } from "./fields.js";
import { after, on, slot, state, table } from "./state.js";
import { wordOr } from "./words.js";

/** @param {Form["sheet"][number]} option */
function field({ key, options = [] }) {
  if (state.form.files.some((file) => file.key === key)) return fileField(slot("sheet", key), wordOr(`sheet.${key}`, key));
  const labels = Object.fromEntries(options.map((option) => [option, wordOr(`sheet.${key}.${option}`, option)]));
  const input = control(slot("sheet", key), { options, labels });
  return labelled(wordOr(`sheet.${key}`, key), input);
}

function layOut() {
  const known = state.form.sheet;
  const strangers = Object.keys(table("sheet")).filter((key) => !known.some((option) => option.key === key));
  fill(byId("title"), [...known, ...strangers.map((key) => ({ key }))].map(field));
}

/** A list in which nothing is chosen shows what the sheet takes. */
function showTaken() {
  for (const [key, option] of Object.entries(state.view?.options ?? {})) {
    const list = named(`sheet.${key}`);
    if (list instanceof HTMLSelectElement) list.options[0].text = table("sheet")[key] ? "" : wordOr(`sheet.${key}.${option}`, option);
  }
}

on("reshaped", () => steadily(layOut));
for (const event of ["reshaped", "viewed"]) after(event, showTaken);
