// The till while it has a customer: who they are, what they can have, and the keypad.

import { asFailure, call } from "./api.js";
import { button, fill, iconButton, make, rich, toast } from "./dom.js";
import { buzz } from "./host.js";
import { Keypad } from "./keypad.js";
import { newKey } from "./requests.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Customer, Item, Offer, Start } from "./types" */
/** @import { Receipts } from "./receipts.js" */

/** Each quote is a call to Leat, so it waits for a pause in the typing. */
const QUOTE_MS = 300;

export class Serving {
  #who = make("div", { className: "who", tabIndex: -1 });
  #items = make("div", { className: "items" });
  #amount = make("output", { className: "amount", ariaLabel: word("app-amount") });
  #earns = make("p", { className: "earns", role: "status" });
  #book = button("main", () => this.#sell());
  /** However often Book is tapped, this customer's sale has one key. */
  #key = newKey();
  #quoting = 0;
  #customer;
  #fields;
  #receipts;
  #keypad;
  #leave;

  /**
   * @param {Start} start
   * @param {Customer} customer
   * @param {string} desk
   * @param {Receipts} receipts
   * @param {() => void} leave
   */
  constructor(start, customer, desk, receipts, leave) {
    this.#customer = customer;
    this.#fields = { card: customer.card, desk };
    this.#receipts = receipts;
    this.#leave = leave;
    this.#keypad = new Keypad(start, () => this.#amountChanged());
    const head = make("header", {}, this.#who, iconButton("close", word("app-close"), leave));
    const display = make("div", { className: "display" }, this.#amount, this.#earns);
    this.node = make("section", { className: "serving" }, head, this.#items, display, this.#keypad.node, this.#book);
    this.#showCustomer();
    this.#amountChanged();
  }

  /** @param {string} hint */
  begin(hint) {
    this.#earns.textContent = hint;
    this.#who.focus();
  }

  /** @param {KeyboardEvent} event from a real keyboard */
  type(event) {
    if (event.key === "Enter" && !(event.target instanceof HTMLButtonElement)) this.#book.click();
    else this.#keypad.press(event.key);
  }

  #showCustomer() {
    const { name, address, balance, note, items } = this.#customer;
    const details = make("p", {}, balance && make("b", {}, balance), balance && name && " · ", name && address);
    fill(this.#who, make("h1", {}, name ?? address), details);
    const chip = (/** @type {Item} */ item) =>
      button(
        item.call === "offer" ? "" : "waiting",
        () => this.#choose(item),
        make("b", {}, item.title),
        make("small", {}, item.note),
      );
    fill(this.#items, note && make("p", { className: "note" }, note), ...items.map(chip));
  }

  #amountChanged() {
    const { isEmpty, shown } = this.#keypad;
    this.#amount.textContent = shown;
    this.#amount.classList.toggle("empty", isEmpty);
    this.#amount.classList.toggle("long", shown.length > 11);
    Object.assign(this.#book, { textContent: word("app-book", shown), disabled: isEmpty });
    fill(this.#earns);
    toast("");
    clearTimeout(this.#quoting);
    if (!isEmpty) this.#quoting = setTimeout(() => this.#quote(), QUOTE_MS);
  }

  async #quote() {
    const { amount } = this.#keypad;
    let line;
    try {
      line = make("b", {}, (await call("quote", { ...this.#fields, amount })).earns);
    } catch (error) {
      const { passes, message } = asFailure(error);
      line = !passes && make("span", { className: "problem" }, message);
    }
    if (amount === this.#keypad.amount) fill(this.#earns, line);
  }

  #sell() {
    const { name, address } = this.#customer;
    const { amount, shown } = this.#keypad;
    clearTimeout(this.#quoting);
    buzz("light");
    this.#receipts.send("sale", { ...this.#fields, amount }, `${shown} · ${name ?? address}`, this.#key);
    this.#leave();
  }

  /** @param {Item} chosen */
  async #choose({ call: name, item, title, note, label }) {
    const fields = { ...this.#fields, item };
    const ask = (
      /** @type {Node[]} */ question,
      /** @type {string} */ answer,
      /** @type {string} */ write,
      key = newKey(),
    ) =>
      sheet.ask(question, answer, () => {
        this.#receipts.track(this.#receipts.send(write, fields, title, key), () => this.#refresh());
      });
    if (label) return ask([make("h2", {}, title), make("p", {}, note)], label, name);
    this.#items.inert = true;
    try {
      /** @type {Offer} */
      const offer = await call("offer", fields);
      if (this.node.isConnected) ask(rich(offer.text), offer.label, "spend", offer.offer);
    } catch (error) {
      toast(asFailure(error).message);
    }
    this.#items.inert = false;
  }

  async #refresh() {
    try {
      this.#customer = await call("customer", this.#fields);
    } catch (error) {
      // The balance on show is no longer true.
      this.#customer = { ...this.#customer, balance: undefined, items: [], note: asFailure(error).message };
    }
    this.#showCustomer();
  }
}
