// The till while it asks how much of a sale is refunded.

import { iconButton, make } from "./dom.js";
import { Keypad } from "./keypad.js";
import { newKey } from "./requests.js";
import { word } from "./words.js";

/** @import { Counter, Receipt, Refundable } from "./types" */

export class Refunding {
  #who = make("div", { className: "who", tabIndex: -1 });
  #key = newKey();
  #counter;
  #ref;
  #name;

  /**
   * @param {Counter} counter
   * @param {Receipt} receipt
   * @param {Refundable} sale
   */
  constructor(counter, receipt, sale) {
    this.#counter = counter;
    this.#ref = receipt.ref;
    this.#name = receipt.name ?? sale.address;
    this.keypad = new Keypad(sale.measure, "app-refund", () => {
      counter.receipts.send(this.#refund());
      counter.leave();
    });
    this.#who.append(make("h1", { className: "long" }, `💸 ${this.#name}`));
    const head = make("header", {}, this.#who, iconButton("close", word("app-close"), counter.leave));
    const about = make("div", { className: "about" }, head, make("p", {}, sale.note));
    this.node = make("section", { className: "serving refunding" }, about, ...this.keypad.nodes);
  }

  begin() {
    this.#who.focus();
  }

  /** Keeps an amount in view that the next scan would wipe out. */
  setAside() {
    if (this.keypad.isValid) this.#counter.receipts.send({ ...this.#refund(), refusal: word("app-left-unbooked") });
  }

  #refund() {
    const label = `${word("app-refund", this.keypad.shown)} · ${this.#name}`;
    const fields = { item: this.#ref, about: this.#ref, ...this.keypad.fields };
    return { call: "refund", fields, label, key: this.#key };
  }
}
