import assert from "node:assert/strict";
import { test } from "node:test";
import { script, workWith } from "./page.mjs";

const { figures } = await script("dom");
const { quantityOf, sentence, wordsFor } = await script("state");

test("a message gets a capital, unless it starts with a key", () => {
  workWith({ rows: { formulas: [{ equation: "y = L + tau" }] }, tables: { given: { eps: "1" } } });
  const messages = ["tau is in s", "eps: no", "this is wrong", "f_z is low", "в таблице"];
  assert.deepEqual(messages.map(sentence), ["tau is in s", "eps: no", "This is wrong", "f_z is low", "В таблице"]);
});

test("a cell is called by its column and its row", () => {
  workWith({});
  assert.deepEqual(["parts.2.P", "parts", "own"].map(wordsFor), ["weight of the part, row 2", "parts", "own"]);
  assert.equal(quantityOf("parts.2.P").symbol, "P_2");
});

test("a power of ten is raised", () => {
  assert.equal(figures("2.569e4 kg, 1e-12, e4"), "2.569·10⁴ kg, 1·10⁻¹², e4");
});
