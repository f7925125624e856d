// Adopts a value for a result, or makes it a target. What that replaces is set aside, and comes back when it is dropped.

import { emit, order, slot, state, table } from "./state.js";

/** The one that was set on the page; or, for a case that was opened with its unknowns, those that the server tells. */
export function targetKeys() {
  const { work, view } = state;
  if (work.target) return [work.target.key];
  return work.draft.find.length ? (view?.targets ?? []) : [];
}

/** @param {Draft["tables"]} tables @param {string} key @param {string} from @param {string} to */
function move(tables, key, from, to) {
  const text = tables[from]?.[key];
  if (!text) return false;
  delete tables[from][key];
  (tables[to] ??= {})[key] = text;
  return true;
}

/** @param {Draft} draft */
function takeTargetsOut(draft) {
  const { tables } = draft;
  for (const key of targetKeys()) {
    delete tables.given[key];
    if (!move(tables, key, "adoptAside", "adopt")) move(tables, key, "givenAside", "given");
  }
  draft.find = [];
}

export function dropTarget() {
  takeTargetsOut(state.work.draft);
  state.work.target = null;
  emit("changed", "reshaped");
}

/** @param {string} key @param {string} text @param {string} unknown */
export function setTarget(key, text, unknown) {
  dropTarget();
  const { draft } = state.work;
  if (!move(draft.tables, key, "adopt", "adoptAside")) move(draft.tables, key, "given", "givenAside");
  state.work.target = { key };
  draft.find = [unknown];
  slot("given", key).set(text);
}

/** @param {string} key @param {string} text */
export function adopt(key, text) {
  if ([...targetKeys(), ...state.work.draft.find].includes(key)) dropTarget();
  move(state.work.draft.tables, key, "given", "givenAside");
  slot("adopt", key).set(text);
}

/** @param {string} key */
export function giveUpAdopted(key) {
  if (!table("given")[key]) move(state.work.draft.tables, key, "givenAside", "given");
  delete table("givenAside")[key];
  slot("adopt", key).set("");
  emit("reshaped");
}

/**
 * A new target, or an option of the design, replaces the old target, and so starts from the case before it.
 * @param {object} extra
 */
export function orderWithoutTarget(extra) {
  if (!targetKeys().length) return order(extra);
  const draft = structuredClone(state.work.draft);
  takeTargetsOut(draft);
  return order({ ...extra, draft });
}

/**
 * Version 0.2.1 kept in the target itself what it had replaced.
 * @param {Work} work
 */
export function updateKeptWork({ target, draft: { tables } }) {
  if (target?.given) (tables.givenAside ??= {})[target.key] = target.given;
  if (target?.adopted) (tables.adoptAside ??= {})[target.key] = target.adopted;
  delete target?.given;
  delete target?.adopted;
}
