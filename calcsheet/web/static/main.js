// Starts the page. Each part below listens for the events of `state.js`.

import "./tabs.js";
import "./header.js";
import "./data.js";
import "./lists.js";
import "./formulas.js";
import "./results.js";
import "./design.js";
import "./chart.js";
import "./claims.js";
import "./batch.js";
import "./title.js";
import "./marks.js";
import "./doubts.js";
import "./sheet.js";
import "./live.js";

import { h } from "./dom.js";
import { kept, shelf } from "./keeping.js";
import { attempt, notify } from "./notices.js";
import { openWork } from "./opening.js";
import { showStart } from "./start.js";
import { word } from "./words.js";

/** The work that the address names; else the file that the command named; else the last work. */
async function resume() {
  // The server has noted the language, and a bookmark should not fix it.
  history.replaceState(null, "", `/${location.hash}`);
  const { recent, opened } = await shelf();
  const id = location.hash.slice(1) || opened?.id || recent[0]?.id;
  const work = recent.some((each) => each.id === id) && (await kept(id));
  const isTheFile = opened && id === opened.id;
  const wanted = work || (isTheFile && opened);
  if (!wanted) return showStart();
  const isReload = Boolean(location.hash);
  await openWork(wanted);
  if (work && isTheFile && !isReload && work.isEdited) {
    const backToFile = () => attempt(() => openWork({ ...opened, revision: work.revision }));
    notify(word("restored"), h("button", { onclick: backToFile }, word("backToFile")));
  }
}

attempt(() =>
  resume().catch(async (error) => {
    await showStart();
    throw error;
  }),
);
