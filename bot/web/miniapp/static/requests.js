// Writes. Each is stored on the phone, and sent in its turn under its own key until the bot has answered, also after a
// reload.

import { asFailure, call, pause } from "./api.js";
import { now, secondsSince } from "./clock.js";
import { askBeforeClosing } from "./host.js";
import { withStorage } from "./storage.js";
import { word } from "./words.js";

/** @import { Failure } from "./api.js" */
/** @import { Receipt, Request, Write } from "./types" */

/** A request that the bot itself fails at so often stops holding up those behind it. */
const OWN_FAULTS = 3;
const FOR_NOW_SECONDS = 30;

/** @type {Requests[]} */
const queues = [];

export function newKey() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {string} owner */
const prefixOf = (owner) => `request:${owner}:`;

/** @param {string} owner */
export function areKept(owner) {
  return withStorage((storage) => Object.keys(storage).some((name) => name.startsWith(prefixOf(owner))));
}

export class Requests {
  /** @type {Map<string, Request>} in the order in which they were made */
  waiting = new Map();
  /** @type {Request | undefined} */
  underWay;
  /** @type {WeakMap<Request, number>} */
  #faults = new WeakMap();
  #isSending = false;
  #prefix;
  #hear;

  /**
   * @param {string} owner keeps people and screens that share a phone apart
   * @param {(request: Request, receipt?: Receipt) => void} hear of each change
   */
  constructor(owner, hear) {
    this.#prefix = prefixOf(owner);
    this.#hear = hear;
    queues.push(this);
  }

  get unsent() {
    return [...this.waiting.values()].filter((each) => !each.refusal);
  }

  get refused() {
    return [...this.waiting.values()].filter((each) => each.refusal);
  }

  resume() {
    const stored = withStorage((storage) => Object.entries(storage)) ?? [];
    /** @type {Request[]} */
    const ours = stored.filter(([name]) => name.startsWith(this.#prefix)).map(([, json]) => JSON.parse(json));
    ours.sort((one, other) => (one.turn ?? 0) - (other.turn ?? 0) || one.since - other.since);
    for (const request of ours) this.#keep(request);
    this.#sendAll();
  }

  /** @param {Write} write one that has a refusal already is only kept */
  add(write) {
    const key = write.key ?? newKey();
    if (this.waiting.has(key)) return key;
    const turn = Math.max(0, ...[...this.waiting.values()].map((each) => each.turn ?? 0)) + 1;
    this.#keep({ ...write, key, turn, since: now(), tries: 0 });
    this.#sendAll();
    return key;
  }

  /**
   * @param {Request} request
   * @param {Receipt} [receipt]
   */
  remove(request, receipt) {
    this.waiting.delete(request.key);
    withStorage((storage) => storage.removeItem(this.#prefix + request.key));
    this.#changed(request, receipt);
  }

  /**
   * Takes back a request, unless it may have left the phone.
   * @param {Request} request
   */
  cancel(request) {
    const isPossible = this.waiting.has(request.key) && this.canCancel(request);
    if (isPossible) this.remove(request);
    return isPossible;
  }

  /** @param {Request} request */
  canCancel({ tries, refusal }) {
    return tries === 0 && !refusal;
  }

  /** @param {Request} request */
  #keep(request) {
    this.waiting.set(request.key, request);
    withStorage((storage) => storage.setItem(this.#prefix + request.key, JSON.stringify(request)));
    this.#changed(request);
  }

  /**
   * @param {Request} request
   * @param {Receipt} [receipt]
   */
  #changed(request, receipt) {
    askBeforeClosing(queues.some((each) => each.unsent.length > 0));
    this.#hear(request, receipt);
  }

  async #sendAll() {
    if (this.#isSending) return;
    this.#isSending = true;
    let failures = 0;
    try {
      for (let request = this.#next(); request; request = this.#next()) {
        failures = (await this.#send(request)) ? 0 : failures + 1;
        if (failures) await pause(failures);
      }
    } finally {
      this.#isSending = false;
    }
  }

  #next() {
    const passedOver = (/** @type {Request} */ each) => Math.floor((this.#faults.get(each) ?? 0) / OWN_FAULTS);
    return this.unsent.sort((one, other) => passedOver(one) - passedOver(other))[0];
  }

  /**
   * Makes one attempt, and returns whether that has settled the request.
   * @param {Request} request
   */
  async #send(request) {
    const earlierTries = request.tries;
    if (request.isForNow && earlierTries === 0 && secondsSince(request.since) > FOR_NOW_SECONDS) {
      request.refusal = word("app-try-again");
      this.#keep(request);
      return true;
    }
    if (navigator.onLine) request.tries += 1;
    this.underWay = request;
    this.#keep(request);
    try {
      const receipt = await call(request.call, {
        ...request.fields,
        key: request.key,
        age: secondsSince(request.since),
      });
      this.underWay = undefined;
      this.remove(request, receipt);
      return true;
    } catch (error) {
      this.underWay = undefined;
      this.#note(request, asFailure(error), earlierTries);
    }
    if (!this.waiting.has(request.key)) return true; // It was cancelled while the phone was offline.
    // Nobody waits for the answer to a quiet one, so its refusal is no news.
    if (request.refusal && request.isQuiet) this.remove(request);
    else this.#keep(request);
    return Boolean(request.refusal);
  }

  /**
   * @param {Request} request
   * @param {Failure} failure
   * @param {number} earlierTries
   */
  #note(request, { passes, status, refusal }, earlierTries) {
    const waitsAlone = refusal.error === "leat-unreachable" || (status === 401 && request.call !== "sale");
    const faults = waitsAlone ? OWN_FAULTS : Number(status === 500);
    this.#faults.set(request, (this.#faults.get(request) ?? 0) + faults);
    // It was turned away before the bot entered it, and may get in later or from a page that is opened anew.
    if (waitsAlone || status === 401 || status === 429) request.tries = earlierTries;
    if (passes || status === 401) return;
    // Whoever is no longer staff learns nothing about an attempt that got in earlier.
    const isUnsure = earlierTries > 0 && status === 403;
    request.refusal = isUnsure ? `${refusal.message} ${word("app-unsure")}` : refusal.message;
    if (request.sale && refusal.customer) request.label = `${request.sale.shown} · ${refusal.customer}`;
  }
}
