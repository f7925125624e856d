// The page's wording, which the server puts into it from `messages/wording/page_words.py`.

/** @type {Texts} */
const WORDS = JSON.parse(document.body.dataset.words ?? "{}");

export const lang = document.documentElement.lang;

/** @param {string} key @param {Record<string, unknown>} [values] */
export function word(key, values = {}) {
  return WORDS[key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * For a key of a case, which stands for itself if the page has no words for it.
 * @param {string} key @param {string} otherwise
 */
export function wordOr(key, otherwise) {
  return WORDS[key] ?? otherwise;
}
