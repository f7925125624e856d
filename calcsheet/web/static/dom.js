// Makes elements. Whatever is passed as a child stays text: only `sheet.js` and `formulas.js` take markup.

/** @param {string} id */
export const byId = (id) => within(document, `#${id}`);

/**
 * The element that the page is known to have there.
 * @param {ParentNode} parent @param {string} selector
 */
export const within = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/**
 * The element around this one that the page is known to have.
 * @param {Element} element @param {string} selector
 */
export const around = (element, selector) => /** @type {HTMLElement} */ (element.closest(selector));

/** @param {ParentNode} parent @param {string} selector */
export const allIn = (parent, selector) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

/** @param {ParentNode} parent @param {string} selector */
export const controlsIn = (parent, selector) => /** @type {Control[]} */ (allIn(parent, selector));

/**
 * The control that an event of the form came from.
 * @param {Event} event
 */
export const targetOf = (event) => /** @type {HTMLInputElement} */ (event.target);

/** The control that has the focus, or else the page's body. */
export const focused = () => /** @type {HTMLInputElement} */ (document.activeElement ?? document.body);

/**
 * `h("button.link", { onclick }, "text")`. An attribute that is false, null or undefined is left out.
 * @template {string} Selector
 * @param {Selector} selector @param {Attributes} [attributes] @param {...Child} children
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, String(value));
  }
  return /** @type {ElementFor<Selector>} */ (fill(element, ...children));
}

/**
 * Replaces what an element holds. Lists may be nested, and empty entries are skipped.
 * @template {Element} Parent
 * @param {Parent} element @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...flat(children));
  return element;
}

/** @param {Child} child @returns {(Node | string)[]} */
const flat = (child) => (Array.isArray(child) ? child.flatMap(flat) : child ? [child] : []);

/**
 * `f_z`, with its subscript.
 * @param {string} text
 */
export function symbol(text) {
  const [base, ...subscript] = text.split("_");
  return h("var", {}, base, subscript.length > 0 && h("sub", {}, subscript.join(",")));
}

/**
 * 2.569e4 as an engineer writes it: 2.569·10⁴.
 * @param {string} text
 */
export function figures(text) {
  /** @param {string} digits */
  const raised = (digits) => [...digits].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");
  return text.replace(/(?<=\d)e([-−]?)(\d+)/g, (_, sign, digits) => `·10${sign ? "⁻" : ""}${raised(digits)}`);
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} name */
export function named(name) {
  return /** @type {Control | null} */ (document.querySelector(`#form [name="${CSS.escape(name)}"]`));
}

/** For when the control in use has gone: else the keyboard would start again from the top of the page. */
export function focusAgain() {
  const isAtWork = !byId("desk").hidden;
  within(document, isAtWork ? "[role=tab][aria-selected=true]" : "[data-job]").focus({ preventScroll: true });
}

/**
 * Makes a change, after which the control in use has the focus still, and stands where it stood on the screen.
 * @param {() => void} change
 */
export function steadily(change) {
  const before = focused();
  const panel = before.closest("[role=tabpanel]");
  const top = before.getBoundingClientRect().top;
  change();
  const after = before.isConnected ? before : before.name && named(before.name);
  if (!panel || !after) return;
  if (after !== before) {
    after.focus({ preventScroll: true });
    if (after instanceof HTMLInputElement && after.type === "text") after.setSelectionRange(before.selectionStart, before.selectionEnd);
  }
  panel.scrollTop += after.getBoundingClientRect().top - top;
}

/**
 * Rows of text under a heading. `adorn` may add to each row.
 * @param {Child[]} heading @param {string[][]} rows @param {(row: HTMLTableRowElement, place: number) => void} [adorn]
 */
export function listing(heading, rows, adorn = () => {}) {
  const body = rows.map((cells) => h("tr", {}, cells.map((cell) => h("td", {}, figures(cell)))));
  body.forEach(adorn);
  const head = h("tr", {}, heading.map((cell) => h("th", { scope: "col" }, cell)));
  return h("div.wide", {}, h("table.listing", {}, h("thead", {}, head), h("tbody", {}, body)));
}
