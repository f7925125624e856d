// A number typed over a value keeps that value's unit, and is held with it: 80 over 60 N/mm is 80 N/mm.
// The server reads each value and tells its unit. Here a text is only sorted by its characters.

/**
 * Whether the text has figures, and no sign that only a unit could have. The server judges whether it is a number.
 * @param {string} text
 */
export const isBare = (text) => /\d/.test(text) && /^[-+−\d\s.,e·×*^⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*$/i.test(text);

/**
 * Whether a unit seems to follow the figures. It decides only whether the field's own unit is shown.
 * @param {string} text
 */
export const bringsUnit = (text) => !isBare(text) && /\d\s*[^\d\s.,]/.test(text);

/**
 * A bare number, or each of a list, with the unit beside its field.
 * @param {string} text @param {string} [unit]
 */
export function withUnit(text, unit) {
  /** @param {string} entry */
  const complete = (entry) => (unit && isBare(entry) ? `${entry.trimEnd()} ${unit}` : entry);
  return text.split(";").map(complete).join(";");
}

/** @param {string} text */
const squeezed = (text) => text.replace(/\s/g, "");

/** Follows the keys that are pressed in one field, and tells what the field then holds. */
export class KeptUnit {
  #before;
  #isWhole = true;
  #wasDeleting = false;
  #original = "";

  /**
   * `usual` is the unit of a bare number that replaces nothing. `units` has one for each entry; an empty one is the usual.
   * @param {string} text @param {string} usual @param {string[]} [units]
   */
  constructor(text, usual, units = []) {
    this.#before = text;
    this.usual = usual;
    this.units = units;
  }

  /** @param {number} place */
  #unitAt(place) {
    const { units } = this;
    return units[place] ?? (units.every((unit) => unit === units[0]) ? (units[0] ?? "") : "");
  }

  /**
   * What the server could not read, such as a unit of another kind, is a slip that the next number is typed to mend.
   * @param {string} held @param {UnitsRead} [read]
   */
  #learn(held, read) {
    const entries = held.split(";").filter((entry) => entry.trim());
    if (read?.text === held && read.units.length) this.units = read.units.map((unit) => (unit === this.usual ? "" : unit));
    else if (entries.length && entries.every(isBare)) this.units = [];
    this.#original = held;
  }

  /**
   * Gives the text to hold. `held` is the one until now, and `read` is the server's last reading of this field.
   * @param {string} text @param {boolean} isDeleting @param {string} held @param {UnitsRead} [read]
   */
  typed(text, isDeleting, held, read) {
    // `60 N/m` is passed on the way to `60 N/mm` and back from it, so a text that is being typed tells nothing.
    const isReplaced = !text.startsWith(this.#before) && !this.#wasDeleting && this.#before === held && read?.text === held;
    if (this.#isWhole || isReplaced) this.#learn(held, read);
    [this.#before, this.#isWhole, this.#wasDeleting] = [text, false, isDeleting];
    // Where a number may have no unit at all, deleting the unit alone is the way to say so.
    if (!this.usual && isDeleting && squeezed(withUnit(text, this.units[0])) === squeezed(this.#original)) return text;
    return text.split(";").map((entry, place) => withUnit(entry, this.#unitAt(place))).join(";");
  }

  /**
   * The field has been left, and shows this text.
   * @param {string} text
   */
  left(text) {
    [this.#before, this.#isWhole] = [text, true];
  }

  /**
   * The units to show beside the text in place of the usual one, if any. A number that is held bare has the usual.
   * @param {string} text @param {string} held
   */
  label(text, held) {
    /** @param {string} entry */
    const takes = (entry) => !bringsUnit(entry) && !(isBare(entry) && text === held);
    const taken = text.split(";").flatMap((entry, place) => (bringsUnit(entry) ? [] : [takes(entry) ? this.#unitAt(place) : ""]));
    return taken.some(Boolean) ? [...new Set(taken.map((unit) => unit || this.usual))].join("; ") : "";
  }
}
