// The line at the foot of the page, and the one dialog.

import { byId, fill, focusAgain, h } from "./dom.js";
import { Refusal } from "./server.js";
import { on } from "./state.js";
import { word } from "./words.js";

let isPassing = false;
let offer = null;

export function notify(text, ...actions) {
  isPassing = false;
  offer = null;
  const close = h("button", { onclick: dismiss }, word("close"));
  fill(byId("notice"), h("p", {}, text), actions, close).hidden = false;
}

/** A notice about the work as it stands, which goes when the work changes. */
function notifyForNow(text, ...actions) {
  notify(text, ...actions);
  isPassing = true;
}

/** The offer ends with the next change, which going back would lose. */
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

/** Does something that the server may refuse, and tells the user if it does. */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notifyForNow(error.message);
  }
}

export function showDialog(title, ...content) {
  const close = h("button.icon", { onclick: closeDialog, "aria-label": word("close") }, "×");
  fill(byId("dialog"), h("header", {}, h("h2", { id: "dialog-title" }, title), close), content).showModal();
}

export function closeDialog() {
  byId("dialog").close();
}

for (const event of ["changed", "noted"]) on(event, () => isPassing && dismiss());

addEventListener("keydown", (event) => {
  if (!offer || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.code !== "KeyZ" || byId("dialog").open) return;
  event.preventDefault();
  byId("undo").click();
});
