// The tab that runs the case for each row of a table, as `batch` does.

import { allIn, byId, fill, h, listing } from "./dom.js";
import { doubtText } from "./doubts.js";
import { columnHeading, fileChooser, fold, labelled } from "./fields.js";
import { contentOf, offerEncoded } from "./files.js";
import { attempt } from "./notices.js";
import { Refusal, offline, post } from "./server.js";
import { emit, on, order, quantityOf, sentence, state, table, wordsFor } from "./state.js";
import { word } from "./words.js";

const LARGEST_TABLE_MB = 25;
const LARGEST_KEPT_MB = 5;
const FORMATS = { "": word("none"), pdf: "PDF", docx: "Word" };

const guide = h("div");
const outdated = h("p.note", { "data-tone": "doubt" }, word("batchOutOfDate"));
let output = h("div");
/** @type {AbortController | null} */
let running = null;

/** @param {Response} response */
async function* linesOf(response) {
  if (!response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = part.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines.map((line) => JSON.parse(line));
  }
}

/** @param {BatchProgress} batchProgress */
function progress({ stage, done, total }) {
  return h("p", {}, h("label", {}, h("progress", { value: done, max: total }), " ", word(stage, { done, total })));
}

/**
 * Under its row and not beside it, where it would be out of sight.
 * @param {Reasons} reasons @param {number} colspan
 */
function reasonsRow({ failed, notMade, doubts }, colspan) {
  const lines = [
    failed.length > 0 && h("p", {}, word("batchFailed", { checks: failed.join("; ") })),
    ...doubts.map((doubt) => h("p.raised", {}, doubtText(doubt), !doubt.answer && ` ${word("answerInTable", { id: doubt.id })}`)),
    notMade.length > 0 && h("details", {}, h("summary", {}, word("batchNotMade", { count: notMade.length })), notMade.join("; ")),
  ];
  return lines.some(Boolean) && h("tr.reasons", {}, h("td", { colspan }, h("div", {}, lines)));
}

/** @param {BatchResults} batchResults */
function results({ tally, table: [heading, ...rows], verdicts, reasons, more, notes, files }) {
  /** @param {[string, string]} file */
  const download = ([suffix, content]) => {
    const onclick = () => offerEncoded(content, `${state.work.name}-table.${suffix}`);
    return h("button", { "data-table": suffix, onclick }, word(`batch.${suffix}`));
  };
  const answers = listing(heading.map(columnHeading), rows);
  allIn(answers, "tbody tr").forEach((row, place) => {
    const under = reasonsRow(reasons[place], heading.length);
    for (const each of under ? [row, under] : [row]) each.dataset.verdict = verdicts[place] ?? "failed";
    if (under) row.after(under);
  });
  return [
    h("h3", {}, tally),
    h("p.boxes", {}, Object.entries(files).map(download)),
    notes.map((note) => h("p.note", {}, sentence(note))),
    answers,
    more > 0 && h("p.hint", {}, word("andMore", { count: more })),
  ];
}

/** @param {string} sheets @param {HTMLElement} output @param {AbortSignal} signal */
async function run(sheets, output, signal) {
  fill(output, h("p", {}, h("progress", { "aria-label": word("working") })));
  try {
    const { name, content } = await tableToRun();
    const body = order({ table: content, file: name, sheets });
    for await (const line of linesOf(await post("batch", body, signal))) {
      if (line.problems) throw new Refusal(line.problems);
      fill(output, line.stage ? progress(line) : results(line));
    }
  } catch (error) {
    const message = error instanceof Refusal ? error.message : offline().message;
    fill(output, !signal.aborted && h("p.note", { "data-tone": "mistake" }, message));
  }
}

/** A heading for each value that the case gives, since the form shows no keys. */
function headings() {
  /** @param {string} key */
  const isValue = (key) => !key.includes("#") && !state.form.files.some((file) => file.key === key);
  return [...Object.keys(table("given")), ...Object.keys(table("adopt"))].filter(isValue).map((key) => {
    const { unit, text, many } = quantityOf(key);
    return { heading: unit ? `${key}, ${unit}` : key, words: text && wordsFor(key), isTypical: Boolean(unit) && !many };
  });
}

function showGuide() {
  const all = headings();
  const example = (all.find((each) => each.isTypical) ?? all[0])?.heading ?? "x";
  const lines = all.map(({ heading, words }) => h("p.hint", {}, h("b", {}, heading), words && ` — ${words}`));
  fill(
    guide,
    h("p.hint", {}, word("batchHint", { example })),
    fold("headings", word("batchHeadings"), lines, h("p.hint", {}, word("batchOtherKeys"))),
  );
}

/** @param {boolean} isOutdated */
function showAsOutdated(isOutdated) {
  outdated.hidden = !isOutdated;
  output.classList.toggle("stale", isOutdated);
  // Its files would pass for those of the table as it is now.
  output.inert = isOutdated;
}

const outdate = () => showAsOutdated(output.hasChildNodes());

/** The `text` that was pasted or the `file` that was chosen, and the format of the `sheets`. It is kept with the work. */
const wish = () => (state.work.batch ??= {});

/**
 * The work is sent to be kept at each change, so a large table is left out of it.
 * @param {keyof BatchWish} part @param {unknown} value @param {number} size
 */
function hold(part, value, size) {
  state.work.batch = { sheets: wish().sheets };
  Object.defineProperty(wish(), part, { value, enumerable: size <= LARGEST_KEPT_MB * 2 ** 20 });
  emit("noted");
  outdate();
}

async function tableToRun() {
  const { file, text = "" } = wish();
  if (file) return file;
  return { name: word("tab.batch"), content: await contentOf(new File([text], word("tab.batch")), LARGEST_TABLE_MB) };
}

function layOut() {
  running?.abort();
  const fileName = h("span", {}, wish().file?.name);
  const notKept = h("p.note", { "data-tone": "doubt", hidden: true }, word("batchNotKept", { limit: LARGEST_KEPT_MB }));
  /** @param {keyof BatchWish} part @param {unknown} value @param {number} size */
  function take(part, value, size) {
    hold(part, value, size);
    notKept.hidden = part in { ...wish() };
    fileName.textContent = wish().file?.name ?? "";
  }
  /** @param {ControlEvent} event */
  const upload = ({ target }) =>
    attempt(async () => {
      const file = target.files?.[0];
      if (!file) return;
      take("file", { name: file.name, content: await contentOf(file, LARGEST_TABLE_MB) }, file.size);
      // So that the same file can be chosen again, once it has been mended.
      target.value = pasted.value = "";
    });
  const chosen = h("input", { type: "file", name: "batch#file", accept: ".csv,.xlsx,.txt", onchange: upload });
  /** @param {ControlEvent} event */
  const oninput = ({ target }) => take("text", target.value, target.value.length);
  const pasted = h("textarea", { name: "batch#text", rows: 6, wrap: "off", oninput }, wish().text);
  const chooseFormat = () => {
    wish().sheets = sheets.value;
    emit("noted");
    outdate();
  };
  const formats = Object.entries(FORMATS).map(([value, text]) => h("option", { value, selected: value === wish().sheets }, text));
  const sheets = h("select", { name: "batch#sheets", onchange: chooseFormat }, formats);
  output = h("div");
  showAsOutdated(false);

  /** @param {ControlEvent} event */
  async function runOrStop({ target: button }) {
    if (running) return running.abort();
    if (!wish().file && !wish().text?.trim()) return pasted.focus();
    running = new AbortController();
    showAsOutdated(false);
    button.textContent = word("stop");
    await run(sheets.value, output, running.signal);
    button.textContent = word("run");
    if (document.activeElement === button) button.scrollIntoView({ block: "start" });
    running = null;
  }

  fill(
    byId("batch"),
    guide,
    fileChooser(word("batchFile"), chosen, fileName),
    labelled(word("batchPasted"), pasted),
    notKept,
    labelled(word("batchSheets"), sheets),
    h("p", {}, h("button.primary", { id: "run-table", onclick: runOrStop }, word("run"))),
    outdated,
    output,
  );
  showGuide();
}

on("opened", layOut);
on("tab", () => state.work.tab === "batch" && showGuide());
on("changed", outdate);
