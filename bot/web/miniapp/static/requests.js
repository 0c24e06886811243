// Writes. Each is stored on the phone and repeated under its own key until the bot has answered, also after a reload.

import { asFailure, call, pause } from "./api.js";
import { askBeforeClosing } from "./host.js";
import { word } from "./words.js";

/** @import { Fields, Receipt, Request } from "./types" */

export function newKey() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * @template Result
 * @param {(storage: Storage) => Result} use
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined; // it is blocked or full, so requests last only as long as the page
  }
}

export class Requests {
  /** @type {Map<string, Request>} */
  waiting = new Map();
  #prefix;
  #hear;

  /**
   * @param {string} owner keeps people and screens that share a phone apart
   * @param {(request: Request, receipt?: Receipt) => void} hear of each change
   */
  constructor(owner, hear) {
    this.#prefix = `request:${owner}:`;
    this.#hear = hear;
  }

  resume() {
    const stored = withStorage((storage) => Object.entries(storage)) ?? [];
    /** @type {Request[]} */
    const ours = stored.filter(([name]) => name.startsWith(this.#prefix)).map(([, json]) => JSON.parse(json));
    for (const request of ours.sort((one, other) => one.since - other.since)) this.#send(request);
  }

  /**
   * @param {string} name
   * @param {Fields} fields
   * @param {string} label
   * @param {string} key
   */
  add(name, fields, label, key) {
    this.#send({ key, call: name, fields, label, since: Date.now(), tries: 0 });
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
    askBeforeClosing([...this.waiting.values()].some((each) => !each.refusal));
    this.#hear(request, receipt);
  }

  /** @param {Request} request */
  async #send(request) {
    if (this.waiting.has(request.key)) return;
    while (!request.refusal) {
      request.tries += 1;
      this.#keep(request);
      try {
        const age = Math.max(0, Date.now() - request.since) / 1000;
        return this.remove(request, await call(request.call, { ...request.fields, key: request.key, age }));
      } catch (error) {
        const { passes, status, message } = asFailure(error);
        // Whoever is turned away at the door learns nothing about an attempt that got in earlier.
        const isUnsure = request.tries > 1 && [401, 403].includes(status);
        if (passes) await pause(request.tries);
        else request.refusal = isUnsure ? `${message} ${word("app-unsure")}` : message;
      }
    }
    this.#keep(request);
  }
}
