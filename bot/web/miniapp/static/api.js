// Calls the bot.

import { button, byId, fill, make, toast } from "./dom.js";
import { initData, openChat } from "./host.js";
import { word } from "./words.js";

/** @import { Fields, Refusal } from "./types" */

const PATIENCE_MS = 10_000;
/** The bot holds a request for 25 seconds while nothing changes. */
const HELD_MS = 35_000;
const LONGEST_PAUSE_MS = 5000;

export class Failure extends Error {
  /**
   * @param {number} status 0 if there was no answer from the bot
   * @param {Refusal} refusal
   */
  constructor(status, refusal) {
    super(refusal.message);
    this.status = status;
    this.refusal = refusal;
  }

  /** The message for a call that the page does not repeat, and so must not say that it keeps trying. */
  get alone() {
    return this.status ? this.message : word("app-try-again");
  }

  /** Whether the same request may work in a moment. */
  get passes() {
    return this.status === 0 || this.status === 429 || this.status >= 500 || Boolean(this.refusal.link);
  }
}

/** @param {unknown} error */
export function asFailure(error) {
  if (error instanceof Failure) return error;
  throw error;
}

/**
 * Says why a call failed that the page does not repeat, unless the signal ended it.
 * @param {unknown} error
 * @param {AbortSignal} [signal]
 */
export function toastFailure(error, signal) {
  if (!signal?.aborted) toast(asFailure(error).alone);
}

/**
 * @param {string} name
 * @param {Fields} [fields] without them it is a GET
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function call(name, fields, signal) {
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, fields?.seen ? HELD_MS : PATIENCE_MS);
  signal?.addEventListener("abort", abort);
  let status = 0;
  let answer;
  try {
    const response = await fetch(`/app/api/${name}`, {
      method: fields ? "POST" : "GET",
      headers: { Authorization: `tma ${initData()}`, "Content-Type": "application/json" },
      body: fields && JSON.stringify(fields),
      signal: attempt.signal,
    });
    // What is not JSON comes from a router or a Wi-Fi portal, and says nothing about the request.
    answer = await response.json();
    const isOurs = response.ok ? !response.redirected : answer.error && answer.message;
    status = isOurs ? response.status : 0;
  } catch {
    status = 0;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  if (!signal?.aborted) byId("offline").hidden = status > 0;
  if (status === 401 && answer.link) showTheWayIn(answer);
  // A sale that was kept gets in on an older launch than other calls do.
  if (status === 200 && name !== "sale") fill(byId("locked"));
  if (status === 200) return answer;
  throw new Failure(status, status ? answer : { error: "", message: byId("offline").textContent });
}

/** @param {Refusal} refusal */
function showTheWayIn({ message, label, link = "" }) {
  if (byId("locked").hasChildNodes()) return;
  fill(
    byId("locked"),
    make("p", {}, message),
    button("soft", () => openChat(link), label),
  );
}

/**
 * Waits longer with each failure, but no longer than until the phone is online again.
 * @param {number} failures so far, in a row
 */
export function pause(failures) {
  return new Promise((resolve) => {
    const end = () => {
      removeEventListener("online", end);
      resolve(clearTimeout(timer));
    };
    const timer = setTimeout(end, Math.min(250 * 2 ** failures, LONGEST_PAUSE_MS));
    addEventListener("online", end);
  });
}

/**
 * Tries again and again until the attempt returns true or the signal ends it. Rejects if the bot refuses for good.
 * @param {() => Promise<boolean>} attempt
 * @param {AbortSignal} signal
 * @param {(failure: Failure) => void} [meanwhile] hears of each failure that may pass
 */
export async function keepTrying(attempt, signal, meanwhile) {
  for (let failures = 1; !signal.aborted; failures++) {
    try {
      if (await attempt()) return;
    } catch (error) {
      const failure = asFailure(error);
      if (signal.aborted) return;
      if (!failure.passes) throw failure;
      meanwhile?.(failure);
    }
    await pause(failures);
  }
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
  let seen = "";
  const attempt = async () => {
    const asked = { ...fields(), seen };
    seen = "";
    /** @type {News} */
    const news = await call(name, asked, signal);
    seen = news.mark;
    hear(news);
    return true;
  };
  while (!signal.aborted) await keepTrying(attempt, signal);
}
