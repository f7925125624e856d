// The tab that charts a result against an input, as `sweep` does.

import { byId, capitalised, figures, fill, h, steadily } from "./dom.js";
import { doubtText } from "./doubts.js";
import { control, inUnit, labelled, unitBeside } from "./fields.js";
import { offerEncoded } from "./files.js";
import { notAsAnEdit } from "./keeping.js";
import { Newest } from "./server.js";
import { emit, hasSheet, on, order, quantityOf, state, wordsFor } from "./state.js";
import { showTab } from "./tabs.js";
import { lang, word } from "./words.js";

const PAUSE_MS = 300;

const asking = new Newest();
const drawing = new Newest();
const choices = h("div");
const picture = h("div");
/** @type {number | undefined} */
let timer;

const wish = () => (state.work.chart ??= {});

/** @param {string} key */
export function chartResult(key) {
  state.work.chart = { show: key };
  showTab("chart");
}

/** @param {keyof ChartWish} key @param {() => void} then @returns {Slot} */
function wishSlot(key, then) {
  return {
    name: `chart#${key}`,
    get: () => wish()[key] ?? "",
    set(text) {
      wish()[key] = text;
      notAsAnEdit(() => emit("noted"));
      then();
    },
  };
}

/**
 * At first the chart spans half of the present value to either side.
 * @param {Lever} lever
 */
function spanAround({ key, value }) {
  const [, digits, unit] = value.match(/^([-−]?[\d.,]+(?:e[-+]?\d+)?)\s*(.*)$/) ?? [value, "0", ""];
  const number = Number(digits.replace(",", ".").replace("−", "-"));
  const ends = number ? [number / 2, number * 1.5].sort((one, other) => one - other) : [0, 1];
  /** @param {number} end */
  const typed = (end) => String(Number(end.toPrecision(2))).replace(".", lang === "ru" ? "," : ".");
  const [from, to] = ends.map((end) => `${typed(end)} ${unit}`.trim());
  Object.assign(wish(), { over: key, from, to });
}

/**
 * A key of the user's own keeps its case.
 * @param {string} key
 */
const labelOf = (key) => (quantityOf(key).isOwn ? `${key} — ${quantityOf(key).text}`.replace(/ — $/, "") : capitalised(wordsFor(key)));

/** @param {keyof ChartWish} key @param {string[]} keys @param {() => void} then */
function keyList(key, keys, then) {
  const labels = Object.fromEntries(keys.map((each) => [each, labelOf(each)]));
  const list = control(wishSlot(key, then), { options: keys, labels });
  list.firstElementChild?.remove();
  return list;
}

/** @param {keyof ChartWish} key @param {string} label @param {string} unit */
function endField(key, label, unit) {
  const input = control(inUnit(wishSlot(key, drawSoon), unit), { unit });
  return labelled(label, input, unitBeside(input, unit));
}

/** @param {keyof ChartWish} key */
function box(key) {
  const { name, get, set } = wishSlot(key, draw);
  return h("input", { type: "checkbox", name, checked: Boolean(get()), onchange: ({ target }) => set(target.checked ? "true" : "") });
}

/**
 * Else the curve would pass for the behaviour of the design on the sheet.
 * @param {Texts} made @param {boolean} isHeld
 */
function aboutChoices(made, isHeld) {
  const names = Object.entries(made).map(([key, value]) => (isHeld ? `${wordsFor(key)} — ${figures(value)}` : wordsFor(key))).join("; ");
  const note = h("p.note", { id: "chart-choices", "data-tone": isHeld ? "found" : "doubt" }, word(isHeld ? "chartHeld" : "chartAnew", { names }));
  return [(names || isHeld) && labelled(word("chartHold"), box("hold")), names && note];
}

async function layOut() {
  if (state.work.tab !== "chart") return asking.forget();
  const { view } = state;
  if (!hasSheet(view)) return void fill(byId("chart"), h("p.hint", {}, word(view ? "mendFirst" : "working")));
  /** @param {string} key */
  const isNumber = (key) => !key.includes(".") && !quantityOf(key).options.length && !quantityOf(key).many;
  const results = Object.keys(view.values).filter((key) => view.values[key].origin !== "given" && isNumber(key));
  /** @param {string} key */
  const isComputed = (key) => results.includes(key) && view.values[key].origin === "computed";
  if (!results.includes(wish().show ?? "")) wish().show = view.results.filter(isComputed).at(-1) ?? results[0];

  const outcome = await asking.ask("levers", order({ key: wish().show }));
  if (!outcome) return;
  const levers = (outcome.answer?.levers ?? []).filter((lever) => !lever.computed && !state.work.draft.find.includes(lever.key));
  if (levers.length && !levers.some((lever) => lever.key === wish().over)) {
    const continuous = levers.filter((lever) => lever.continuous);
    spanAround(continuous.find((lever) => lever.origin === "given") ?? continuous[0] ?? levers[0]);
  }
  const changeInput = () => {
    spanAround(levers.find((lever) => lever.key === wish().over) ?? levers[0]);
    layOut();
  };
  const unit = levers.find((lever) => lever.key === wish().over)?.unit ?? "";
  steadily(() =>
    fill(
      byId("chart"),
      labelled(word("chartOf"), keyList("show", results, layOut)),
      levers.length > 0 && [
        labelled(word("chartOver"), keyList("over", levers.map((lever) => lever.key), changeInput)),
        endField("from", word("chartFrom"), unit),
        endField("to", word("chartTo"), unit),
        labelled(word("chartLog"), box("log")),
        choices,
        picture,
      ],
    ),
  );
  if (levers.length) draw();
}

function drawSoon() {
  drawing.forget();
  picture.ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(draw, PAUSE_MS);
}

async function draw() {
  picture.ariaBusy = "true";
  const { hold, show = "", over = "" } = wish();
  const outcome = await drawing.ask("chart", order(wish()));
  if (!outcome) return;
  picture.ariaBusy = "false";
  // The box stays beside a refusal, which holding may have caused.
  steadily(() => fill(choices, aboutChoices(outcome.answer?.choices ?? {}, Boolean(hold))));
  if (outcome.refusal) return void fill(picture, h("p.note", { "data-tone": "mistake" }, outcome.refusal.message));
  const { svg, notes, doubts, unitsRead } = outcome.answer;
  state.work.unitsRead = { ...state.work.unitsRead, ...unitsRead };
  const alt = `${capitalised(word("tab.chart"))}: ${wordsFor(show)}, ${word("chartOver")} ${wordsFor(over)}`;
  fill(
    picture,
    h("img.chart", { src: `data:image/svg+xml;base64,${svg}`, alt }),
    doubts.map((doubt) => h("p.note", { "data-tone": doubt.answer ? "found" : "doubt" }, doubtText(doubt))),
    notes.map((note) => h("p.note", {}, note)),
    h("button", { onclick: () => offerEncoded(svg, `${state.work.name}.svg`) }, word("chartSave")),
  );
}

on("opened", () => {
  drawing.forget();
  fill(choices);
  fill(picture);
});
on("tab", layOut);
on("viewed", layOut);
