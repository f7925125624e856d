// Puts a piece of work on the desk: a new one, a kept one, or a file.

import { allIn, byId, h } from "./dom.js";
import { contentOf } from "./files.js";
import { flush, newId } from "./keeping.js";
import { attempt, dismiss, showDialog } from "./notices.js";
import { updateKeptWork } from "./replacing.js";
import { ask } from "./server.js";
import { emit, state } from "./state.js";
import { word } from "./words.js";

const LARGEST_MB = 35;

/** @param {Work} work */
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

/**
 * With no `method`, a sheet of one's own formulas.
 * @param {{ method?: string, example?: boolean, given?: Texts, checking?: boolean }} options
 */
export function begin({ method = "", example = false, given = {}, checking = false }) {
  return attempt(async () => {
    const work = await ask("start", { method, example });
    Object.assign(work.draft.tables.given, given);
    await openWork({ ...work, checking, isNew: true });
    allIn(document, "[role=tabpanel]:not([hidden]) :is(input, select)")[0]?.focus();
  });
}

/** @param {File} file */
export function openFile(file) {
  return attempt(async () => {
    const { verification, ...work } = await ask("open", { name: file.name, content: await contentOf(file, LARGEST_MB) });
    await openWork(work);
    if (verification) showVerification(verification);
  });
}

/** @param {Verification} verification */
function showVerification({ finding, headline, lines }) {
  const verdict = h("p.finding", { "data-finding": finding }, headline);
  showDialog(word("verified"), verdict, lines.map((line) => h("p.evidence", {}, line)));
}
