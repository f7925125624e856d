import assert from "node:assert/strict";
import { test } from "node:test";
import { script, workWith } from "./page.mjs";

const { adopt, dropTarget, giveUpAdopted, orderWithoutTarget, setTarget, updateKeptWork } = await script("replacing");

const valuesOf = ({ draft: { tables, find } }) => [tables.given, tables.adopt, find];

test("a typed value comes back when the adopted one is given up", () => {
  const work = workWith({ tables: { given: { n: "6" } } });
  adopt("n", "8");
  adopt("n", "10");
  assert.deepEqual(valuesOf(work), [{}, { n: "10" }, []]);
  giveUpAdopted("n");
  assert.deepEqual(valuesOf(work), [{ n: "6" }, {}, []]);
});

test("a target gives way to what it replaced, one step at a time", () => {
  const work = workWith({ tables: { given: { f: "1" } } });
  adopt("f", "2");
  setTarget("f", "3", "K");
  assert.deepEqual(valuesOf(work), [{ f: "3" }, {}, ["K"]]);
  assert.deepEqual(valuesOf(orderWithoutTarget({})), [{}, { f: "2" }, []]);
  setTarget("dL", "26", "P");
  assert.deepEqual(valuesOf(work), [{ dL: "26" }, { f: "2" }, ["P"]]);
  dropTarget();
  giveUpAdopted("f");
  assert.deepEqual(valuesOf(work), [{ f: "1" }, {}, []]);
});

test("the target of an opened case is the one that the server tells", () => {
  const work = workWith({ tables: { given: { P: "640", dL: "26" } }, find: ["K"], view: { targets: ["dL"] } });
  dropTarget();
  assert.deepEqual(valuesOf(work), [{ P: "640" }, {}, []]);
});

test("a target that 0.2.1 kept gives back what it replaced", () => {
  const work = workWith({ tables: { given: { f: "3" } }, find: ["K"], target: { key: "f", given: "", adopted: "2" } });
  updateKeptWork(work);
  dropTarget();
  assert.deepEqual(valuesOf(work), [{}, { f: "2" }, []]);
});
