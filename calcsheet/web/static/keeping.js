// Keeps the work on the server's shelf as it changes. What another tab has kept meanwhile is never overwritten.

import { byId, h } from "./dom.js";
import { notify } from "./notices.js";
import { Refusal, request } from "./server.js";
import { on, state, table } from "./state.js";
import { word } from "./words.js";

const PAUSE_MS = 200;
const RETRY_MS = 2000;
// A browser sends no more than 64 KB for a page that is closing.
const MOST_CHARACTERS_ON_LEAVING = 30000;

export const newId = () => crypto.randomUUID().slice(0, 13);

/** A work's `revision` tells which tab changed it last, and by which of its changes. */
const TAB = newId();
let changes = 0;
/** The revision that this tab last saw on the shelf. */
const seen = /** @type {WeakMap<Work, string | undefined>} */ (new WeakMap());

/** @typedef {{ work: Work, title: string }} Unsent */
/** @type {Unsent | null} */
let unsent = null;
/** @type {number | undefined} */
let timer;
let sending = Promise.resolve();

/** @returns {Promise<{ recent: RecentWork[], opened: Work | null }>} */
export async function shelf() {
  return (await request("GET", "/kept")).json();
}

/** @param {string} id @returns {Promise<Work | null>} */
export async function kept(id) {
  return (await request("GET", `/kept/${encodeURIComponent(id)}`)).json();
}

/** @param {string} id */
export function discard(id) {
  return request("DELETE", `/kept/${encodeURIComponent(id)}`);
}

/** @param {Work} work @param {string} title */
export function keep(work, title) {
  const body = JSON.stringify(work);
  const query = { title: title.slice(0, 200), revision: work.revision ?? "", after: seen.get(work) ?? "" };
  return request("PUT", `/kept/${work.id}`, { body, query, keepalive: body.length < MOST_CHARACTERS_ON_LEAVING });
}

export function titleOfWork() {
  return table("sheet").title || state.form.title;
}

/**
 * Makes a change that is not the user's typing: work that was unedited stays so, and is the first to leave the shelf.
 * @param {() => void} change
 */
export function notAsAnEdit(change) {
  const { revision, isEdited } = state.work;
  change();
  if (!revision) Object.assign(state.work, { revision, isEdited });
}

function schedule() {
  unsent = { work: state.work, title: titleOfWork() };
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE_MS);
}

/** One after another, so that an older state never lands last. */
export function flush() {
  sending = sending.then(send);
  return sending;
}

async function send() {
  if (!unsent) return;
  const sent = unsent;
  const { work, title } = sent;
  const { revision } = work;
  try {
    await keep(work, work.isCopy ? word("copyOf", { title }) : title);
    seen.set(work, revision);
    if (unsent === sent) unsent = null;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.offline) timer = setTimeout(flush, RETRY_MS);
    else if (error.problems[0].code !== "changed-elsewhere") notify(error.message);
    else if (work.revision !== seen.get(work)) await keepAsCopy(work);
    else showThatItIsBehind(sent);
  }
}

/** @param {Work} work @returns {Promise<void>} */
function keepAsCopy(work) {
  Object.assign(work, { id: newId(), isCopy: true });
  if (work === state.work && !byId("desk").hidden) history.replaceState(null, "", `#${work.id}`);
  notify(word("keptAsCopy"));
  return send();
}

/** @param {Unsent} sent */
function showThatItIsBehind(sent) {
  if (unsent === sent) unsent = null;
  notify(word("changedElsewhere"), h("button", { id: "catch-up", onclick: () => location.reload() }, word("catchUp")));
}

on("opened", () => seen.set(state.work, state.work.revision));
on("changed", () => (state.work.isEdited = true));
for (const event of ["changed", "noted"]) on(event, () => (state.work.revision = `${TAB}:${++changes}`));
for (const event of ["opened", "changed", "noted", "tab"]) on(event, schedule);
addEventListener("pagehide", send);
// If the server has stopped, this tab alone has what was typed since, and a server on another port cannot be given it.
addEventListener("beforeunload", (event) => {
  if (unsent && unsent.work.revision !== seen.get(unsent.work)) event.preventDefault();
});
