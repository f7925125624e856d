import assert from "node:assert/strict";
import { test } from "node:test";
import { script } from "./page.mjs";

const { Newest } = await script("server");

const answer = (data, ok = true) => ({ ok, json: async () => data });

test("a late answer never replaces a newer one", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  globalThis.fetch = async (_, { body }) => (JSON.parse(body).n === 1 ? held : answer(JSON.parse(body)));
  const newest = new Newest();
  const asked = [1, 2, 3].map((n) => newest.ask("view", { n }));
  assert.deepEqual(await asked[2], { answer: { n: 3 } });
  release(answer({ n: 1 }));
  assert.deepEqual(await Promise.all(asked.slice(0, 2)), [null, null]);
});

test("a refusal has the server's problems, and a lost connection names the port", async () => {
  globalThis.fetch = async () => answer({ problems: [{ message: "no such thing." }] }, false);
  const { refusal } = await new Newest().ask("view", {});
  assert.deepEqual([refusal.message, refusal.offline], ["No such thing.", false]);
  globalThis.fetch = () => Promise.reject(new TypeError());
  const { refusal: lost } = await new Newest().ask("view", {});
  assert.deepEqual([lost.message, lost.offline], ["No answer on port 8741.", true]);
});
