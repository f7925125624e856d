import assert from "node:assert/strict";
import { test } from "node:test";
import { script } from "./page.mjs";

const { KeptUnit, bringsUnit, isBare, withUnit } = await script("units");

/** The server's readings. It reads `1200 m` too, which is passed on the way to `1200 mm`. */
const READ = {
  "1200 mm": ["mm"], "1200 m": ["m"], "1500 мм": ["мм"], "7 Hz; 16 Hz": ["Hz", "Hz"], "400; 16 Hz": ["", "Hz"], "6 m": ["m"],
  "60 N/mm": ["N/mm"], "70 N/mm": ["N/mm"], "1e2 N/mm": ["N/mm"], "-5 kN/m": ["kN/m"], "60000 N/m": ["N/m"], "0,2 мм": ["мм"],
};

/** A field whose every text is answered by the server before the next key. */
class Field {
  constructor(text, usual, units) {
    this.text = this.held = text;
    this.kept = new KeptUnit(text, usual, units);
  }

  #put(text, isDeleting) {
    this.text = text;
    const read = this.held in READ ? { text: this.held, units: READ[this.held] } : undefined;
    this.held = this.kept.typed(text, isDeleting, this.held, read);
  }

  overtype(text) {
    for (let length = 1; length <= text.length; length++) this.#put(text.slice(0, length), false);
    return this;
  }

  rubOut(count = this.text.length) {
    while (count--) this.#put(this.text.slice(0, -1), true);
    return this;
  }

  reloaded() {
    return new Field(this.held, this.kept.usual, this.kept.units);
  }

  get label() {
    return this.kept.label(this.text, this.held);
  }
}

const WAYS = { overtyped: (field) => field, "rubbed out": (field) => field.rubOut(), "cleared and reloaded": (field) => field.rubOut().reloaded() };

for (const [way, clear] of Object.entries(WAYS)) {
  test(`a bare number keeps the unit of a value that was ${way}`, () => {
    for (const [old, typed, unit, held] of [
      ["1200 mm", "1300", "mm", "1300 mm"],
      ["1500 мм", "1500", "мм", "1500 мм"],
      ["7 Hz; 16 Hz", "8; 15; 20", "Hz", "8 Hz; 15 Hz; 20 Hz"],
    ]) {
      const field = clear(new Field(old, "cm")).overtype(typed);
      assert.deepEqual([field.label, field.held], [unit, held]);
    }
  });
}

test("the unit that is kept is the last that could be read", () => {
  const field = new Field("60000 N/m", "N/m");
  for (const [texts, held] of [
    [["60 N/mm", "70"], "70 N/mm"],
    [["60 kg", "1e2"], "1e2 N/mm"],
    [["-5 kN/m", "90"], "90 kN/m"],
    [["60000 N/m", "70000"], "70000"],
  ]) {
    for (const text of texts) field.overtype(text);
    assert.equal(field.held, held);
  }
});

test("a text that is no value shows the unit that the next number will take", () => {
  const field = new Field("0,2 мм", "см").overtype("о,2");
  assert.deepEqual([field.label, field.kept.units], ["мм", ["мм"]]);
  assert.equal(field.reloaded().overtype("0,05").held, "0,05 мм");
});

test("each entry of a list keeps its own unit", () => {
  const field = new Field("400; 16 Hz", "rpm").overtype("410; 17");
  assert.deepEqual([field.label, field.held], ["rpm; Hz", "410; 17 Hz"]);
});

test("a value of one's own keeps its unit until that alone is deleted", () => {
  assert.equal(new Field("6 m", "").overtype("7").held, "7 m");
  const field = new Field("6 m", "").rubOut(2);
  assert.deepEqual([field.label, field.held], ["", "6"]);
});

test("a number that was pasted bare is in the usual unit, whatever the field kept before", () => {
  const field = new Field("110", "cm", ["mm"]);
  assert.equal(field.label, "");
  assert.equal(field.overtype("120").held, "120");
});

test("only a bare number is given a unit", () => {
  for (const text of ["5", "-0,5", "25 290", "1e-3", "2,1·10^5", "2·10⁻³"]) assert.ok(isBare(text) && !bringsUnit(text), text);
  for (const text of ["5 m", "30°", '5"', "960 1/min", "12 %"]) assert.ok(!isBare(text) && bringsUnit(text), text);
  assert.equal(withUnit("400; 16 Hz; ; x", "rpm"), "400 rpm; 16 Hz; ; x");
});
