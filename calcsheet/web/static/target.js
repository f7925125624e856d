// What can be done with a result: make it a target, adopt another value for it, or chart it.

import { chartResult } from "./chart.js";
import { capitalised, figures, fill, h, symbol } from "./dom.js";
import { control, fold } from "./fields.js";
import { closeDialog, isDialogOpen, showDialog } from "./notices.js";
import { adopt, giveUpAdopted, orderWithoutTarget, setTarget } from "./replacing.js";
import { ask } from "./server.js";
import { emit, quantityOf, slot, state, wordsFor } from "./state.js";
import { withUnit } from "./units.js";
import { word } from "./words.js";

const NEAREST_LEVERS = 7;

/** @param {string} key */
export async function showResult(key) {
  const quantity = quantityOf(key);
  const now = state.good?.values[key]?.text;
  const wanted = control({ name: "wanted", get: () => "", set() {} }, { ...quantity, unit: undefined }, { required: true, autofocus: true });
  /** @param {(text: string) => void} act */
  const withValue = (act) => () => {
    if (!wanted.reportValidity()) return;
    // A key of the user's own takes its unit from its value, so the one beside the field must go with it.
    act(quantity.isOwn ? withUnit(wanted.value, quantity.unit) : wanted.value);
    closeDialog();
    emit("reshaped");
  };
  /** @param {Lever} lever */
  const leverButton = (lever) => {
    const { text, symbol: letters } = quantityOf(lever.key);
    const words = text && capitalised(wordsFor(lever.key));
    const attributes = { "data-lever": lever.key, onclick: withValue((value) => setTarget(key, value, lever.key)) };
    return h("button.result", attributes, h("span", {}, words), symbol(letters), h("b", {}, figures(lever.value)));
  };
  const computeAgain = () => {
    closeDialog();
    giveUpAdopted(key);
  };
  const chartIt = () => {
    closeDialog();
    chartResult(key);
  };
  const isNumber = !quantity.options.length;
  const levers = h("div");
  showDialog(
    [capitalised(quantity.text), " ", symbol(quantity.symbol), now && ` = ${figures(now)}`],
    h("p.wanted", {}, h("label", { for: wanted.id }, capitalised(word("wanted"))), wanted, quantity.unit),
    // Above the inputs, which come later and would move the buttons from under the pointer.
    h(
      "p.boxes",
      {},
      h("button", { id: "adopt", onclick: withValue((value) => adopt(key, value)) }, word("adopt")),
      slot("adopt", key).get() && h("button", { id: "unadopt", onclick: computeAgain }, word("unadopt")),
      isNumber && now && h("button", { id: "chart-it", onclick: chartIt }, word("chartIt")),
    ),
    levers,
  );
  if (!isNumber) return;
  // A case that cannot be worked has none, and can still have a value adopted.
  const answer = await ask("levers", orderWithoutTarget({ key })).catch(() => ({ levers: [] }));
  const buttons = answer.levers.filter((lever) => lever.continuous).map(leverButton);
  const far = buttons.splice(NEAREST_LEVERS);
  if (!buttons.length || !isDialogOpen()) return;
  fill(levers, h("h3", {}, word("reachBy")), buttons, far.length > 0 && fold("levers", word("otherLevers"), far));
}
