// The line at the foot of the page, and the one dialog.

import { byId, fill, focusAgain, h } from "./dom.js";
import { Refusal } from "./server.js";
import { on } from "./state.js";
import { word } from "./words.js";

let isPassing = false;
const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
/** @type {(() => void) | null} */
let offer = null;

/** @param {string} text @param {...Child} actions */
export function notify(text, ...actions) {
  isPassing = false;
  offer = null;
  const close = h("button", { onclick: dismiss }, word("close"));
  fill(byId("notice"), h("p", {}, text), actions, close).hidden = false;
}

/**
 * A notice about the work as it stands, which goes when the work changes.
 * @param {string} text @param {...Child} actions
 */
function notifyForNow(text, ...actions) {
  notify(text, ...actions);
  isPassing = true;
}

/**
 * The offer ends with the next change, which going back would lose.
 * @param {string} text @param {() => unknown} undo
 */
export function offerUndo(text, undo) {
  const onclick = () => {
    dismiss();
    attempt(undo);
  };
  notifyForNow(text, h("button", { id: "undo", onclick, "aria-keyshortcuts": "Control+Z", title: "Ctrl+Z" }, word("undo")));
  offer = () => offerUndo(text, undo);
}

/** Gives what makes the standing offer again, for when the step after it has been undone. */
export const standingOffer = () => offer;

export function dismiss() {
  offer = null;
  const hadFocus = byId("notice").contains(document.activeElement);
  byId("notice").hidden = true;
  if (hadFocus) focusAgain();
}

/**
 * Does something that the server may refuse, and tells the user if it does.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notifyForNow(error.message);
  }
}

/** @param {Child} title @param {...Child} content */
export function showDialog(title, ...content) {
  const close = h("button.icon", { onclick: closeDialog, "aria-label": word("close") }, "×");
  fill(dialog, h("header", {}, h("h2", { id: "dialog-title" }, title), close), content).showModal();
}

export const isDialogOpen = () => dialog.open;

export function closeDialog() {
  dialog.close();
}

for (const event of ["changed", "noted"]) on(event, () => isPassing && dismiss());

addEventListener("keydown", (event) => {
  if (!offer || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.code !== "KeyZ" || dialog.open) return;
  event.preventDefault();
  byId("undo").click();
});
