// Asks for the sheet as one types.

import { byId, steadily } from "./dom.js";
import { Newest } from "./server.js";
import { emit, hasSheet, on, order, state } from "./state.js";
import { isReviewing } from "./tabs.js";

const PAUSE_MS = 120;
const RETRY_MS = 2000;

const newest = new Newest();
/** @type {number | undefined} */
let timer;
let wasReviewing = false;

/** @param {number} delay */
function schedule(delay) {
  newest.forget();
  byId("desk").ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(refresh, delay);
}

async function refresh() {
  wasReviewing = isReviewing();
  const outcome = await newest.ask("view", order({ review: wasReviewing }));
  if (!outcome) return;
  state.view = outcome.refusal ? { problems: outcome.refusal.problems, warnings: [] } : outcome.answer;
  if (state.view.unitsRead) state.work.unitsRead = state.view.unitsRead;
  if (hasSheet(state.view)) state.good = state.view;
  steadily(() => emit("viewed"));
  byId("desk").ariaBusy = "false";
  if (outcome.refusal?.offline) timer = setTimeout(refresh, RETRY_MS);
}

on("opened", () => schedule(0));
on("changed", () => schedule(PAUSE_MS));
on("tab", () => {
  if (isReviewing() !== wasReviewing) schedule(0);
});
