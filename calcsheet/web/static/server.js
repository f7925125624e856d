// Requests to the server.

import { sentence } from "./state.js";
import { lang, word } from "./words.js";

/** A refusal has the server's problems. One with `offline` never reached it. */
export class Refusal extends Error {
  /** @param {Problem[]} problems @param {boolean} [offline] */
  constructor(problems, offline = false) {
    super(problems.map((problem) => sentence(problem.message)).join("\n"));
    this.problems = problems;
    this.offline = offline;
  }
}

export function offline() {
  return new Refusal([{ code: "offline", key: null, message: word("offline", { port: location.port || 80 }) }], true);
}

/**
 * @param {string} method
 * @param {string} path
 * @param {{ body?: string, signal?: AbortSignal, query?: Texts, keepalive?: boolean }} options
 */
export async function request(method, path, { body, signal, query, keepalive } = {}) {
  let response;
  try {
    response = await fetch(`${path}?${new URLSearchParams({ lang, ...query })}`, { method, body, signal, keepalive });
  } catch (error) {
    if (signal?.aborted) throw error;
    throw offline();
  }
  if (!response.ok) throw new Refusal((await response.json()).problems);
  return response;
}

/** @param {string} job @param {object} [body] @param {AbortSignal} [signal] */
export function post(job, body = {}, signal) {
  return request("POST", `/page/${job}`, { body: JSON.stringify(body), signal });
}

/**
 * @template {keyof Answers} Job
 * @param {Job} job @param {object} [body] @param {AbortSignal} [signal] @returns {Promise<Answers[Job]>}
 */
export async function ask(job, body, signal) {
  return (await post(job, body, signal)).json();
}

const PATIENCE_MS = 1500;

/**
 * Asks one question at a time, and hands on the answer to the newest alone. A question waits for the one before it,
 * so that typing does not flood the server, but not for long.
 */
export class Newest {
  #count = 0;
  /** @type {{ controller: AbortController, landed: Promise<unknown>, late: Promise<unknown> } | null} */
  #flight = null;

  /** Whatever is on its way is no longer wanted. */
  forget() {
    this.#count += 1;
  }

  /**
   * Gives the answer or the refusal; or null, if something newer has been asked since.
   * @template {keyof Answers} Job
   * @param {Job} job @param {object} body
   * @returns {Promise<{ answer: Answers[Job], refusal?: undefined } | { answer?: undefined, refusal: Refusal } | null>}
   */
  async ask(job, body) {
    const number = ++this.#count;
    const earlier = this.#flight;
    if (earlier) await Promise.race([earlier.landed, earlier.late]);
    if (number !== this.#count) return null;
    earlier?.controller.abort();

    const controller = new AbortController();
    const landed = ask(job, body, controller.signal).then(
      (answer) => ({ answer }),
      (error) => ({ refusal: error instanceof Refusal ? error : offline() }),
    );
    this.#flight = { controller, landed, late: new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)) };
    const outcome = await landed;
    return number === this.#count ? outcome : null;
  }
}
