// A customer's plastic cards at the till: giving a blank one, and blocking a lost one.

import { call, toastFailure } from "./api.js";
import { button, icon, make, rich } from "./dom.js";
import * as host from "./host.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Receipts } from "./receipts.js" */
/** @import { Offer, Rich } from "./types" */
/** @typedef {{ item: string, label: string, text: Rich }} Held */

export const UNKNOWN = ["code-unknown", "leat-60003"];
/** A scan that is refused for one of these reasons may have been of a blank card. */
export const MAY_BE_BLANK = ["card-without-customer", ...UNKNOWN];

export class PlasticCards {
  #receipts;
  #fields;
  #title;

  /**
   * @param {Receipts} receipts
   * @param {{ desk: string, card: string }} fields name the customer's session
   * @param {string} title names the cards and their customer
   */
  constructor(receipts, fields, title) {
    this.#receipts = receipts;
    this.#fields = fields;
    this.#title = title;
  }

  /** @param {AbortSignal} signal */
  async list(signal) {
    try {
      /** @type {{ cards: Held[], hint: string, field: string, next: string }} */
      const { cards, hint, field, next } = await call("plastic", this.#fields, signal);
      const about = [make("h2", {}, this.#title), make("p", {}, hint), ...this.#askForANumber(field, next, signal)];
      const blocks = cards.map((each) => button("soft", () => this.#askToBlock(each), each.label));
      sheet.show(about, [...blocks, sheet.closer("quiet", "button-cancel")]);
    } catch (error) {
      toastFailure(error, signal);
    }
  }

  /**
   * @param {string} field
   * @param {string} next
   * @param {AbortSignal} signal
   */
  #askForANumber(field, next, signal) {
    const typed = make("input", { ariaLabel: field, placeholder: field, required: true, maxLength: 80 });
    Object.assign(typed, { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
    const found = async (/** @type {string} */ number) => {
      try {
        this.askToGive(await this.offer(number, signal));
      } catch (error) {
        toastFailure(error, signal);
      }
    };
    const onsubmit = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      found(typed.value);
    };
    const scan = () => host.scan(field, found);
    return [
      host.canScan() && button("soft", scan, icon("scan"), word("app-scan")),
      make("form", { onsubmit }, typed, make("button", { className: "main" }, next)),
    ];
  }

  /**
   * @param {string} number
   * @param {AbortSignal} signal
   * @returns {Promise<Offer>}
   */
  offer(number, signal) {
    return call("blank", { ...this.#fields, who: number }, signal);
  }

  /**
   * @param {Offer} offer
   * @param {() => void} [first] runs if the answer is yes
   */
  askToGive({ offer, text, label }, first) {
    sheet.ask(rich(text), label, () => {
      first?.();
      this.#send({ call: "newcard", fields: this.#fields, key: offer, isForNow: true });
    });
  }

  /** @param {Held} card */
  #askToBlock({ item, label, text }) {
    sheet.ask(rich(text), label, () => this.#send({ call: "block", fields: { ...this.#fields, item } }));
  }

  /** @param {Omit<import("./types").Write, "label">} write */
  #send(write) {
    this.#receipts.track(this.#receipts.send({ ...write, label: this.#title }));
  }
}
