// The tab of `design`'s options.

import { byId, fill, h, listing, steadily } from "./dom.js";
import { doubtText } from "./doubts.js";
import { columnHeading } from "./fields.js";
import { dropTarget, orderWithoutTarget, targetKeys } from "./replacing.js";
import { Newest } from "./server.js";
import { cellSlot, emit, on, quantityOf, sentence, slot, state, table } from "./state.js";
import { word } from "./words.js";

const newest = new Newest();
const [above, list, below] = [h("div"), h("div.options"), h("div")];

/** The keys that are searched although the case gives them. An option's own keys are among them once it is chosen. */
const freed = () => (state.work.freed ??= []);

/**
 * Where the case holds a key: in a row, among what is adopted, or among what is given.
 * @param {string} key
 */
function slotFor(key) {
  const [, collection, row, column] = key.match(/^(\w+)\.(\d+)\.(\w+)$/) ?? [];
  if (collection) return cellSlot(collection, Number(row) - 1, column);
  return slot(key in table("adopt") ? "adopt" : "given", key);
}

/** @param {Texts} settings */
function choose(settings) {
  if (targetKeys().length) dropTarget();
  state.work.freed = [...new Set([...freed(), ...Object.keys(settings)])];
  for (const [key, text] of Object.entries(settings)) slotFor(key).set(text);
  emit("reshaped");
}

/** @param {string} key */
function freeingBox(key) {
  /** @param {ControlEvent} event */
  const toggle = ({ target }) => {
    state.work.freed = freed().filter((each) => each !== key);
    if (target.checked) freed().push(key);
    search();
  };
  const box = h("input", { type: "checkbox", name: `free#${key}`, checked: freed().includes(key), onchange: toggle });
  return h("label", {}, box, quantityOf(key).text);
}

/** @param {Options} options */
function options({ table: [heading, ...rows], settings, doubts, inUse }) {
  // With a target the sheet is for another case than the one that was searched.
  const marked = targetKeys().length ? null : inUse;
  const list = listing(["", ...heading.map(columnHeading)], rows, (row, place) => {
    const label = `${word("option", { number: place + 1 })}: ${rows[place].filter(Boolean).join("; ")}`;
    for (const cell of row.children) cell.classList.toggle("prose", /\p{L}{4}\s/u.test(cell.textContent ?? ""));
    const attributes = { type: "radio", name: "option", "aria-label": label, checked: place === marked };
    const radio = h("input", { ...attributes, onchange: () => choose(settings[place]) });
    row.prepend(h("td", {}, radio));
    row.addEventListener("click", ({ target }) => target !== radio && radio.click());
  });
  list.querySelectorAll("tbody tr").forEach((row, place) => {
    const lines = doubts[place].map((doubt) => h("p.raised", {}, doubtText(doubt)));
    if (lines.length) row.after(h("tr.reasons", {}, h("td", { colspan: heading.length + 1 }, h("div", {}, lines))));
  });
  return list;
}

let shown = "";

async function search() {
  if (state.work.tab !== "design") return newest.forget();
  byId("design").ariaBusy = "true";
  if (!byId("design").hasChildNodes()) fill(byId("design"), h("p.hint", {}, word("working")));
  const outcome = await newest.ask("design", orderWithoutTarget({ free: freed() }));
  if (!outcome) return;
  byId("design").ariaBusy = "false";
  const fixed = state.form.design.filter((key) => key in table("given") || key in table("adopt"));
  const notes = outcome.refusal ? outcome.refusal.problems.map((problem) => sentence(problem.message)) : outcome.answer.notes;
  const boxes = fixed.length > 0 && h("p.boxes", {}, word("alsoVary"), fixed.map(freeingBox));
  const [tally, ...others] = notes.map((note) => h("p.note", {}, note));
  // The list is left alone while it is the same, so that the arrow keys can go down it.
  const wanted = JSON.stringify([outcome.answer?.table, outcome.answer?.doubts]);
  const isInUse = list.contains(document.activeElement) && shown === wanted;
  shown = wanted;
  if (!isInUse) fill(list, outcome.answer && outcome.answer.table.length > 0 && options(outcome.answer));
  if (!list.isConnected) fill(byId("design"), h("p.hint", {}, word("designHint")), above, list, below);
  // Under fifty options nobody would find the boxes.
  steadily(() => fill(above, boxes, tally));
  fill(below, others);
}

on("tab", search);
on("viewed", search);
