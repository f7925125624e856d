// Makes elements. Whatever is passed as a child stays text: only `sheet.js` and `formulas.js` take markup.

export const byId = (id) => document.getElementById(id);

/** `h("button.link", { onclick }, "text")`. An attribute that is false, null or undefined is left out. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, ...children);
}

/** Replaces what an element holds. Lists may be nested, and empty entries are skipped. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** `f_z`, with its subscript. */
export function symbol(text) {
  const [base, ...subscript] = text.split("_");
  return h("var", {}, base, subscript.length > 0 && h("sub", {}, subscript.join(",")));
}

/** 2.569e4 as an engineer writes it: 2.569·10⁴. */
export function figures(text) {
  const raised = (digits) => [...digits].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("");
  const power = (_, sign, digits) => `·10${sign ? "⁻" : ""}${raised(digits)}`;
  return text.replace(/(?<=\d)e([-−]?)(\d+)/g, power);
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function named(name) {
  return document.querySelector(`#form [name="${CSS.escape(name)}"]`);
}

/** For when the control in use has gone: else the keyboard would start again from the top of the page. */
export function focusAgain() {
  const isAtWork = !byId("desk").hidden;
  document.querySelector(isAtWork ? "[role=tab][aria-selected=true]" : "[data-job]").focus({ preventScroll: true });
}

/** Makes a change, after which the control in use has the focus still, and stands where it stood on the screen. */
export function steadily(change) {
  const before = document.activeElement;
  const panel = before?.closest("[role=tabpanel]");
  const top = before?.getBoundingClientRect().top;
  change();
  const after = before?.isConnected ? before : before?.name && named(before.name);
  if (!panel || !after) return;
  if (after !== before) {
    after.focus({ preventScroll: true });
    if (after.type === "text") after.setSelectionRange(before.selectionStart, before.selectionEnd);
  }
  panel.scrollTop += after.getBoundingClientRect().top - top;
}

/** Rows of text under a heading. `adorn` may add to each row. */
export function listing([heading, ...rows], adorn = () => {}) {
  const body = rows.map((cells) => h("tr", {}, cells.map((cell) => h("td", {}, figures(cell)))));
  body.forEach(adorn);
  const head = h("tr", {}, heading.map((cell) => h("th", { scope: "col" }, cell)));
  return h("div.wide", {}, h("table.listing", {}, h("thead", {}, head), h("tbody", {}, body)));
}
