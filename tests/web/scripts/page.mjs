// What the scripts need of a page before they load, and a piece of work to try them on.

const words = { cell: "{column}, row {row}", entry: "{column}, entry {row}", offline: "No answer on port {port}." };
globalThis.document = { body: { dataset: { words: JSON.stringify(words) } }, documentElement: { lang: "en" } };
globalThis.location = { port: "8741" };

export const script = (name) => import(`../../../calcsheet/web/static/${name}.js`);

const { state } = await script("state");

/** Puts work with these tables and rows on the desk. The other parts are the work's own, such as `target`. */
export function workWith({ tables = {}, rows = {}, find = [], view = null, ...others }) {
  const draft = { method: "m", find, rows, tables: { sheet: {}, given: {}, adopt: {}, claimed: {}, ...tables } };
  const wording = { en: { text: "weight of the part", symbol: "P_i", unit: "kgf", labels: {} } };
  const form = { quantities: [{ key: "parts.P", options: [], wording }], collections: [{ name: "parts", text: "parts" }] };
  Object.assign(state, { work: { draft, ...others }, form, view, good: null });
  return state.work;
}
