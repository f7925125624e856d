// The buttons along the top, and files that are dropped on the page.

import { allIn, byId, named, targetOf } from "./dom.js";
import { offer } from "./files.js";
import { flush, notAsAnEdit, titleOfWork } from "./keeping.js";
import { attempt, notify } from "./notices.js";
import { openFile } from "./opening.js";
import { post } from "./server.js";
import { showStart } from "./start.js";
import { on, order, slot, state } from "./state.js";
import { isReviewing, reveal } from "./tabs.js";
import { lang, word } from "./words.js";

/** @param {HTMLElement} button @param {string} job @param {object} body @param {string} suffix */
async function download(button, job, body, suffix) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  await attempt(async () => offer(await (await post(job, order(body))).blob(), `${state.work.name}${suffix}`));
  button.ariaBusy = "false";
}

async function saveCase() {
  const names = Object.keys(state.work.files).join(", ");
  if (names) notify(word("keepBeside", { names }));
  await download(byId("save"), "case", {}, ".toml");
}

/**
 * The sheet of a case that was begun on the page follows the page's language. That of a file keeps its own.
 * @param {string} other
 */
async function switchTo(other) {
  const ofSheet = slot("sheet", "lang");
  if (!byId("desk").hidden && state.work.isNew && ofSheet.get() === lang) notAsAnEdit(() => ofSheet.set(other));
  await flush();
  history.replaceState(null, "", `/?lang=${other}${location.hash}`);
  location.reload();
}

function showCaption() {
  byId("caption").textContent = titleOfWork();
  document.title = `${titleOfWork()} – Calcsheet`;
}

byId("home").onclick = () => attempt(showStart);
byId("open").onclick = () => byId("open-file").click();
byId("open-file").onchange = (event) => {
  const target = targetOf(event);
  if (target.files?.length) openFile(target.files[0]).finally(() => (target.value = ""));
};
byId("save").onclick = saveCase;
for (const button of allIn(document, "[data-format]")) {
  const { format } = button.dataset;
  button.onclick = () => {
    const review = isReviewing();
    download(button, "sheet", { format, review }, `${review ? "-check" : ""}.${format}`);
  };
}
for (const button of allIn(document, "[data-lang]")) button.onclick = () => switchTo(String(button.dataset.lang));

addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.code === "KeyS" && !byId("desk").hidden) {
    event.preventDefault();
    saveCase();
  }
});

/**
 * A picture is the sketch. A table is a catalogue while the data are shown, and else a table of cases.
 * @param {File} file
 */
function fieldFor({ name }) {
  if (/\.(png|jpe?g|svg)$/i.test(name)) return named("sheet.sketch");
  if (!/\.(csv|xlsx)$/i.test(name)) return null;
  const catalogue = state.work.tab === "data" && named("catalogue");
  return catalogue || named("batch#file");
}

addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  byId("drop").hidden = false;
});
byId("drop").ondragleave = () => (byId("drop").hidden = true);
addEventListener("drop", (event) => {
  byId("drop").hidden = true;
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  const { files } = event.dataTransfer;
  const field = !byId("desk").hidden && fieldFor(files[0]);
  if (!(field instanceof HTMLInputElement)) return void openFile(files[0]);
  reveal(field);
  field.files = files;
  field.dispatchEvent(new Event("change"));
});

on("opened", showCaption);
on("changed", showCaption);
