// The buttons that book a count in one tap, where the shop counts no money. They stand in for the keypad until More.

import { button, fill, make, settle } from "./dom.js";
import { word } from "./words.js";

/** @import { Keypad } from "./keypad.js" */
/** @import { Measure } from "./types" */

/**
 * Parts a label into its number and its unit, so that only the unit is ever cut short.
 * @param {string} label
 */
function inParts(label) {
  const [number, ...unit] = label.split(" ");
  return [make("b", {}, number), " ", make("span", {}, unit.join(" "))];
}

export class Counts {
  node = make("div", { className: "counts" });
  #isBarred = false;
  #keypad;
  #measure;

  /**
   * @param {Keypad} keypad
   * @param {Measure} measure
   */
  constructor(keypad, measure) {
    this.#keypad = keypad;
    this.#measure = measure;
    this.#draw();
  }

  /** @param {Measure} measure is what the shop counts, which may have changed */
  follow(measure) {
    if (JSON.stringify(measure) === JSON.stringify(this.#measure)) return;
    this.#measure = measure;
    this.#keypad.follow(measure);
    this.#draw();
  }

  /** Gives way to the keypad for the rest of this customer. */
  hide() {
    this.node.hidden = true;
  }

  bar() {
    this.#isBarred = true;
    this.#draw();
  }

  /** @param {Measure} measure */
  #toKeypad(measure) {
    this.hide();
    this.#keypad.follow(measure);
    settle();
  }

  /** @param {string} amount */
  #book(amount) {
    this.#keypad.offer(amount);
    this.#keypad.goAhead();
  }

  #draw() {
    const { quick, money } = this.#measure;
    if (!quick) return this.hide();
    const counts = quick.map(({ amount, label }) => button("main", () => this.#book(amount), ...inParts(label)));
    const more = button("soft", () => this.#toKeypad(this.#measure), word("button-more"));
    const inMoney = money ? [button("soft", () => this.#toKeypad(money), word("app-money"))] : [];
    for (const each of [...counts, more, ...inMoney]) each.disabled = this.#isBarred;
    fill(this.node, counts[0], make("div", {}, ...counts.slice(1)), make("div", {}, more, ...inMoney));
  }
}
