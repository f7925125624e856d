// The tab in which somebody's figures are claimed. `marks.js` puts the judgement beside each.

import { byId, fill, h, steadily } from "./dom.js";
import { bySection, inUnit, quantityField } from "./fields.js";
import { isColumn, on, quantities, quantityOf, slot, state, table } from "./state.js";
import { word } from "./words.js";

/** @type {string | null} */
let keysShown = "";

/** @param {Quantity} quantity */
const isColumnOfWords = (quantity) => isColumn(quantity) && quantity.options.length > 0;

/** What the case works out; or, while it cannot be worked, all that its method can. */
function claimable() {
  const { good, view } = state;
  const own = (view?.quantities ?? good?.quantities ?? []).filter(({ key }) => !(key in table("given")));
  const declared = quantities((each) => each.role !== "input" && !(each.key in table("given")) && !isColumnOfWords(each));
  const keys = [...declared, ...own].map(({ key }) => key).filter((key) => !good || key in good.values);
  const order = state.form.quantities.map(({ key }) => key);
  /** @param {string} key */
  const place = (key) => order.indexOf(quantityOf(key).key) + 1 || Infinity;
  return [...new Set([...keys, ...Object.keys(table("claimed"))])].sort((one, other) => place(one) - place(other) || 0);
}

/** @param {Quantity & { name: string }} quantity */
function field(quantity) {
  const claimed = slot("claimed", quantity.name);
  return quantityField(quantity.isOwn ? inUnit(claimed, quantity.unit) : claimed, { ...quantity, isOwn: false });
}

function layOut() {
  const keys = claimable();
  const wanted = keys.map((key) => `${key} ${quantityOf(key).unit}`).join();
  if (wanted === keysShown) return;
  keysShown = wanted;
  const sections = bySection(keys.map((name) => ({ ...quantityOf(name), name })));
  fill(
    byId("claims"),
    h("p.hint", {}, word("claimsHint")),
    sections.map(([title, members]) => [h("h3", {}, title), members.map(field)]),
  );
}

on("reshaped", () => {
  keysShown = null;
  steadily(layOut);
});
on("viewed", layOut);
