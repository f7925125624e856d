import assert from "node:assert/strict";
import { test } from "node:test";
import { script, workWith } from "./page.mjs";

const { newRow, renumberWithout } = await script("renumbering");

const rows = { parts: [{}, {}, {}, {}] };

test("a target follows its row, and goes with it", () => {
  const work = workWith({ rows, tables: { given: { f_z: "2" } }, find: ["parts.3.P"], target: { key: "f_z" } });
  assert.deepEqual(renumberWithout("parts", 2), []);
  assert.deepEqual(work.draft.find, ["parts.2.P"]);
  assert.deepEqual(renumberWithout("parts", 2), ["parts.2.P", "f_z"]);
  assert.deepEqual([work.draft.find, work.draft.tables.given, work.target], [[], {}, null]);
});

test("adopted and claimed cells follow their rows", () => {
  const claimed = { "parts.2.dx": "90", "parts.4.dx": "32", "parts.dy": "25; -79; -22; -124", "mounts.4.x": "1" };
  const { draft } = workWith({ rows, tables: { adopt: { "parts.3.I_x": "2600" }, claimed } });
  assert.deepEqual(renumberWithout("parts", 2), ["parts.2.dx"]);
  assert.deepEqual(draft.tables.adopt, { "parts.2.I_x": "2600" });
  assert.deepEqual(draft.tables.claimed, { "parts.3.dx": "32", "parts.dy": "25; -22; -124", "mounts.4.x": "1" });
});

test("a chart's axis, a kept unit and a freed choice follow their rows", () => {
  const units = { "parts.2.r": ["m"], "parts.3.r": ["mm"] };
  const work = workWith({ rows, chart: { over: "parts.3.P", from: "240" }, units, freed: ["parts.2.k", "parts.4.k", "n"] });
  renumberWithout("parts", 2);
  assert.deepEqual(work.chart, { over: "parts.2.P", from: "240" });
  assert.deepEqual([work.units, work.freed], [{ "parts.2.r": ["mm"] }, ["parts.3.k", "n"]]);
});

test("an entry of a list is found again when the list is retyped", () => {
  assert.equal(newRow(2, ["975", "420"], ["1450", "975", "420"]), 3);
  assert.equal(newRow(3, ["1450", "975", "420"], ["420", "975"]), 1);
  assert.equal(newRow(1, ["420", "975"], ["430", "975"]), 1);
  assert.equal(newRow(1, ["430", "975"], ["975"]), null);
});
