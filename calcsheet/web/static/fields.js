// The controls that hold a case's values, each with its label and a place for its problem.

import { byId, capitalised, fill, focusAgain, h, symbol, targetOf } from "./dom.js";
import { baseName, contentOf, offerEncoded } from "./files.js";
import { attempt } from "./notices.js";
import { emit, quantityOf, state } from "./state.js";
import { follow, keepUnit } from "./unit_lines.js";
import { bringsUnit, withUnit } from "./units.js";
import { word } from "./words.js";

const LARGEST_FILE_MB = 10;

let count = 0;

/**
 * The styles widen a list by the length of its choice.
 * @param {HTMLSelectElement} list
 */
function fitChoice(list) {
  const { text } = list.selectedOptions[0];
  list.style.setProperty("--length", String(text.length));
  list.title = text;
}

/**
 * A list if there are `options`, and else a line of text. One with a `unit`, even an empty one, holds numbers.
 * @param {Slot} slot @param {Partial<Quantity>} quantity @param {Attributes} [attributes] @returns {Control}
 */
export function control(slot, { options = [], labels = {}, many = false, unit } = {}, attributes = {}) {
  const common = { name: slot.name, id: `field-${++count}`, ...attributes };
  if (options.length && !many) {
    // What a file holds is shown even if it is no option, so that it can be mended.
    const values = new Set(["", ...options, slot.get()]);
    const choices = [...values].map((value) => h("option", { value }, labels[value] || value));
    const list = h("select", { ...common, onchange: ({ target }) => slot.set(target.value) }, choices);
    list.value = slot.get();
    list.addEventListener("change", () => fitChoice(list));
    fitChoice(list);
    return list;
  }
  const line = h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...common });
  line.value = slot.get();
  if (unit === undefined || options.length) line.addEventListener("input", () => slot.set(line.value));
  else keepUnit(line, slot, unit);
  if (many) line.addEventListener("paste", pasteAsList);
  return line;
}

/**
 * For a field whose unit may change with the case: a number is held with the unit that it was typed beside.
 * @param {Slot} slot @param {string} unit @returns {Slot}
 */
export function inUnit(slot, unit) {
  const bare = () => slot.get().replaceAll(` ${unit}`, "");
  return {
    name: slot.name,
    get: () => (unit && withUnit(bare(), unit) === slot.get() ? bare() : slot.get()),
    set: (text) => slot.set(withUnit(text, unit)),
  };
}

/**
 * It gives way to a unit that is typed in the field, or that the field keeps.
 * @param {Control} input @param {string | false} text @param {...Child} after
 */
export function unitBeside(input, text, ...after) {
  const label = h("span");
  const unit = h("span.unit", { id: `${input.id}-unit` }, label, after);
  input.setAttribute("aria-describedby", unit.id);
  follow(input, () => {
    const kept = input.dataset.unit;
    label.textContent = kept || text || "";
    label.classList.toggle("kept", Boolean(kept));
    label.classList.toggle("overridden", !kept && input.value.split(";").every(bringsUnit));
  });
  return unit;
}

/** @param {ClipboardEvent} event */
function pasteAsList(event) {
  event.preventDefault();
  const cells = (event.clipboardData?.getData("text") ?? "").split(/[\t\r\n]+/);
  // Unlike setting the value, this can be undone.
  document.execCommand("insertText", false, cells.filter((cell) => cell.trim()).join("; "));
}

/** @param {Quantity} quantity */
export function helpFor(quantity) {
  const { key, text, range, usual, options, many } = quantity;
  const isBounded = range && !options.length && (range.low !== null || range.high !== null);
  const comment = options.length ? "" : state.form.advice[key];
  const advice = comment !== text && comment;
  const sentences = [
    text ? `${key} — ${text}.` : key,
    advice && `${capitalised(advice).replace(/\.$/, "")}.`,
    many && word("listHint"),
    usual ? word("usual", { range: usual.text }) : isBounded && word("range", { range: range.text }),
  ];
  return sentences.filter(Boolean).join(" ");
}

/**
 * A quantity's words, symbol, control and unit, on one line.
 * @param {Slot} slot @param {Quantity} quantity @param {...Child} after
 */
export function quantityField(slot, quantity, ...after) {
  const isList = quantity.many || (quantity.key.includes(".") && slot.name.endsWith(quantity.key));
  const required = state.form.required.includes(slot.name);
  const attributes = { "data-help": helpFor(quantity), "aria-required": required && "true", "data-list": Boolean(quantity.many) };
  const placeholder = quantity.isOwn && word("withUnit");
  const input = control(slot, { ...quantity, many: isList, unit: quantity.isOwn ? "" : quantity.unit }, { ...attributes, placeholder });
  const [, row, column] = slot.name.match(/\.(\d+)(\.|$)/) ?? [];
  const words = row ? word(column ? "cell" : "entry", { column: quantity.text, row }) : quantity.text;
  const label = h("label", { for: input.id }, h("span", {}, capitalised(words)), symbol(quantity.symbol));
  const unit = unitBeside(input, !quantity.isOwn && quantity.unit, ...after);
  const field = h("div.field.holder", { "data-key": quantity.key }, label, input, unit, h("div.marks"));
  field.classList.toggle("choice", input.tagName === "SELECT" && !after.length);
  return field;
}

/**
 * Any control under a plain label.
 * @param {string} text @param {HTMLElement} input @param {...Child} after
 */
export function labelled(text, input, ...after) {
  input.id ||= `field-${++count}`;
  const label = h("label", { for: input.id }, capitalised(text));
  return h("div.field.plain.holder", {}, label, h("div", {}, input, after), h("div.marks"));
}

/**
 * With a button of the page's own, since the browser's is in the browser's language.
 * @param {string} text @param {HTMLInputElement} input @param {...Child} after
 */
export function fileChooser(text, input, ...after) {
  input.id = `field-${++count}`;
  input.classList.add("unseen");
  return labelled(text, input, h("label.button", { for: input.id }, word("chooseFile")), after);
}

/**
 * A key whose value is a file's name. The file itself travels with the work.
 * @param {Slot} slot @param {string} label
 */
export function fileField(slot, label) {
  const { files } = state.work;
  const name = slot.get();
  /** @param {string} newName @param {string} [content] */
  const put = (newName, content = "") => {
    delete files[name];
    if (newName) files[newName] = content;
    slot.set(newName);
    emit("reshaped");
  };
  /** @param {ControlEvent} event */
  const upload = ({ target }) =>
    attempt(async () => {
      const file = target.files?.[0];
      // A case that names img/fan.png goes on naming it.
      if (file) put(baseName(name) === file.name ? name : file.name, await contentOf(file, LARGEST_FILE_MB));
    });
  const input = h("input", { type: "file", name: slot.name, onchange: upload });
  const download = h("button.link", { onclick: () => offerEncoded(files[name], baseName(name)) }, name);
  return fileChooser(
    label,
    input,
    Object.hasOwn(files, name) ? download : h("span", {}, name),
    name && removeButton(`${word("remove")}: ${name}`, () => put("")),
  );
}

/**
 * A command heads a column with a key and its unit. The page shows the symbol, or for a choice the words.
 * @param {string} cell
 */
export function columnHeading(cell) {
  const [, key = "", rest] = cell.match(/^([^\s,]*)(.*)$/s) ?? [];
  const { text, symbol: letters, isOwn } = quantityOf(key);
  if (isOwn) return cell;
  return h("span", { title: text }, letters ? symbol(letters) : capitalised(text), rest);
}

/** @param {string} label @param {() => void} remove */
export function removeButton(label, remove) {
  const onclick = () => {
    remove();
    if (document.activeElement === document.body) focusAgain();
  };
  return h("button.icon", { onclick, "aria-label": label, title: label }, "×");
}

/**
 * It stays open or shut when its tab is laid out anew.
 * @param {string} name @param {string} title @param {...Child} content
 */
export function fold(name, title, ...content) {
  const before = document.querySelector(`[data-fold="${CSS.escape(name)}"]`);
  return h("details.fold", { "data-fold": name, open: before?.hasAttribute("open") }, h("summary", {}, title), content);
}

/**
 * @template {Quantity} Member
 * @param {Member[]} quantities
 */
export function bySection(quantities) {
  /** @type {Map<string | undefined, Member[]>} */
  const sections = new Map();
  for (const quantity of quantities) {
    sections.set(quantity.section, [...(sections.get(quantity.section) ?? []), quantity]);
  }
  return [...sections];
}

byId("form").addEventListener("focusin", (event) => fill(byId("help"), targetOf(event).dataset.help));
