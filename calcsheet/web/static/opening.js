// Puts a piece of work on the desk: a new one, a kept one, or a file.

import { byId, h } from "./dom.js";
import { contentOf } from "./files.js";
import { flush, newId } from "./keeping.js";
import { attempt, dismiss, showDialog } from "./notices.js";
import { updateKeptWork } from "./replacing.js";
import { ask } from "./server.js";
import { emit, state } from "./state.js";
import { word } from "./words.js";

const LARGEST_MB = 35;

export async function openWork(work) {
  const form = await ask("form", { method: work.draft.method });
  await flush();
  work.id ??= newId();
  updateKeptWork(work);
  Object.assign(state, { work, form, view: null, good: null });
  history.replaceState(null, "", `#${work.id}`);
  dismiss();
  byId("start").hidden = true;
  byId("desk").hidden = false;
  emit("opened", "reshaped");
}

/** With no `method`, a sheet of one's own formulas. */
export function begin({ method = "", example = false, given = {}, checking = false }) {
  return attempt(async () => {
    const work = await ask("start", { method, example });
    Object.assign(work.draft.tables.given, given);
    await openWork({ ...work, checking, isNew: true });
    document.querySelector("[role=tabpanel]:not([hidden]) :is(input, select)")?.focus();
  });
}

export function openFile(file) {
  return attempt(async () => {
    const { verification, ...work } = await ask("open", { name: file.name, content: await contentOf(file, LARGEST_MB) });
    await openWork(work);
    if (verification) showVerification(verification);
  });
}

function showVerification({ finding, headline, lines }) {
  const verdict = h("p.finding", { "data-finding": finding }, headline);
  showDialog(word("verified"), verdict, lines.map((line) => h("p.evidence", {}, line)));
}
