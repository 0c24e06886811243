// Digits fill the amount from the right, as on a card terminal: 4, 4, 0 is 4.40.

import { button, icon, make } from "./dom.js";
import { buzz } from "./host.js";
import { word } from "./words.js";

/** @import { Start } from "./types" */

const MOST_DIGITS = 13;

export class Keypad {
  #digits = "";
  #decimals;
  #format;
  #onChange;

  /**
   * @param {Start} start
   * @param {() => void} onChange
   */
  constructor({ language, currency, decimals }, onChange) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    this.#format = new Intl.NumberFormat(language, { style: "currency", currency, ...digits });
    this.#decimals = decimals;
    this.#onChange = onChange;
    const key = (/** @type {string} */ name) => button("", () => this.press(name), name);
    const erase = button("", () => this.press("Backspace"), icon("erase"));
    erase.ariaLabel = word("app-delete");
    this.node = make("div", { className: "keypad" }, ...[..."123456789", "00", "0"].map(key), erase);
  }

  get isEmpty() {
    return this.#digits === "";
  }

  /** For the bot. Four decimals, because it would ask whether 1.250 is a thousand and more. */
  get amount() {
    return (Number(this.#digits) / 10 ** this.#decimals).toFixed(this.#decimals === 3 ? 4 : this.#decimals);
  }

  get shown() {
    return this.#format.format(Number(this.amount));
  }

  /** @param {string} key */
  press(key) {
    if (key === "Backspace") this.#digits = this.#digits.slice(0, -1);
    else if (/^\d+$/.test(key)) this.#digits = (this.#digits + key).replace(/^0+/, "").slice(0, MOST_DIGITS);
    else return;
    buzz("light");
    this.#onChange();
  }
}
