// Calls the bot.

import { byId } from "./dom.js";
import { initData } from "./host.js";

/** @import { Fields } from "./types" */

const PATIENCE_MS = 10_000;
/** The bot holds a request for 25 seconds while nothing changes. */
const HELD_MS = 35_000;
const LONGEST_PAUSE_MS = 5000;

export class Failure extends Error {
  /**
   * @param {number} status 0 if there was no answer from the bot
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may work in a moment. */
  get passes() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** @param {unknown} error */
export function asFailure(error) {
  if (error instanceof Failure) return error;
  throw error;
}

/**
 * @param {string} name
 * @param {Fields} [fields] without them it is a GET
 * @param {AbortSignal} [signal] for a request that the bot may hold
 * @returns {Promise<any>}
 */
export async function call(name, fields, signal) {
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, signal ? HELD_MS : PATIENCE_MS);
  signal?.addEventListener("abort", abort);
  let status = 0;
  let answer;
  try {
    const response = await fetch(`/app/api/${name}`, {
      method: fields ? "POST" : "GET",
      headers: { Authorization: `tma ${initData}`, "Content-Type": "application/json" },
      body: fields && JSON.stringify(fields),
      signal: attempt.signal,
    });
    // What is not JSON comes from a router or a Wi-Fi portal, and says nothing about the request.
    answer = await response.json();
    status = response.ok || answer.message ? response.status : 0;
  } catch {
    status = 0;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  if (!signal?.aborted) byId("offline").hidden = status > 0;
  if (status === 200) return answer;
  throw new Failure(status, status ? answer.message : byId("offline").textContent);
}

/** @param {number} failures so far, in a row */
export function pause(failures) {
  return new Promise((resolve) => setTimeout(resolve, Math.min(250 * 2 ** failures, LONGEST_PAUSE_MS)));
}

/**
 * Asks again and again for what has changed, until the signal ends it. Rejects if the bot refuses for good.
 * @template {{ mark: string }} News
 * @param {string} name
 * @param {() => Fields} fields
 * @param {AbortSignal} signal
 * @param {(news: News) => void} hear
 */
export async function follow(name, fields, signal, hear) {
  let [seen, failures] = ["", 0];
  while (!signal.aborted) {
    try {
      /** @type {News} */
      const news = await call(name, { ...fields(), seen }, signal);
      [seen, failures] = [news.mark, 0];
      hear(news);
    } catch (error) {
      if (!asFailure(error).passes) throw error;
      seen = "";
      await pause(++failures);
    }
  }
}
