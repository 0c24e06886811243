// The till while it asks how much of a sale is refunded.

import { iconButton, make } from "./dom.js";
import { Keypad } from "./keypad.js";
import { newKey } from "./requests.js";
import { word } from "./words.js";

/** @import { Counter, Receipt, Refundable } from "./types" */

export class Refunding {
  #who = make("div", { className: "who", tabIndex: -1 });

  /**
   * @param {Counter} counter
   * @param {Receipt} receipt
   * @param {Refundable} sale
   */
  constructor(counter, receipt, sale) {
    const name = receipt.name ?? sale.address;
    const key = newKey();
    this.keypad = new Keypad(sale.measure, "app-refund", () => {
      const label = `${word("app-refund", this.keypad.shown)} · ${name}`;
      const fields = { item: receipt.ref, about: receipt.ref, ...this.keypad.fields };
      counter.receipts.send({ call: "refund", fields, label, key });
      counter.leave();
    });
    this.#who.append(make("h1", {}, `💸 ${name}`));
    const head = make("header", {}, this.#who, iconButton("close", word("app-close"), counter.leave));
    const about = make("div", { className: "about" }, head, make("p", {}, sale.note));
    this.node = make("section", { className: "serving refunding" }, about, ...this.keypad.nodes);
  }

  begin() {
    this.#who.focus();
  }
}
