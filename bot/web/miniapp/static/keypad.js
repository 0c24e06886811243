// Takes an amount. Digits fill it from the right, as on a card terminal: 4, 4, 0 is 4.40. A keyboard's point or comma
// means what it says: 4, comma, 4 is 4.40 too.

import { button, fill, icon, make, settle, toast } from "./dom.js";
import { buzz } from "./host.js";
import { word } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Measure } from "./types" */

const MOST_KEYS = 15;

export class Keypad {
  /** @type {() => void} */
  onChange = () => {};
  /** It holds the keys so far, with a point for either decimal sign. */
  typed = "";
  #figure = make("output", { className: "amount", ariaLabel: word("app-amount") });
  #line = make("p", { className: "earns", role: "status" });
  /** The next digit starts anew, because the amount was put there and not typed. */
  #isOffered = false;
  #isBarred = false;
  #refusal = "";
  #measure;
  #label;
  #go;
  #keys = make("div", { className: "keypad" });

  /**
   * @param {Measure} measure
   * @param {string} label is the word on the button that goes ahead
   * @param {() => void} goAhead
   */
  constructor(measure, label, goAhead) {
    this.#measure = measure;
    this.#label = label;
    this.#go = button("main", goAhead);
    this.nodes = [make("div", { className: "display" }, this.#figure, this.#line), this.#keys, this.#go];
    this.#drawKeys();
    this.#draw();
  }

  #drawKeys() {
    const key = (/** @type {string} */ name) => button("", () => this.press(name), name);
    const erase = button("", () => this.press("Backspace"), icon("erase"));
    erase.ariaLabel = word("app-delete");
    const { name, mostDecimals } = this.#measure;
    const point = (1.5).toLocaleString(document.documentElement.lang).includes(",") ? "," : ".";
    fill(this.#keys, ...[..."123456789", name && mostDecimals ? point : "00", "0"].map(key), erase);
  }

  get measure() {
    return this.#measure;
  }

  get #value() {
    return this.typed.includes(".") ? Number(`0${this.typed}`) : Number(this.typed) / 10 ** this.#measure.decimals;
  }

  get #isReadable() {
    const [, fraction = "", ...more] = this.typed.split(".");
    return more.length === 0 && fraction.length <= this.#measure.mostDecimals;
  }

  get #places() {
    return Number.isInteger(this.#value) ? this.#measure.decimals : this.#measure.mostDecimals;
  }

  get isEmpty() {
    return this.#isReadable && this.#value === 0;
  }

  get isTooLarge() {
    return this.#value > this.#measure.most;
  }

  get isValid() {
    return this.#isReadable && !this.isEmpty && !this.isTooLarge;
  }

  /** For the bot. Four decimals, because it would ask whether 1.250 is a thousand and more. */
  get fields() {
    return {
      amount: this.#value.toFixed(this.#places === 3 ? 4 : this.#places),
      currency: this.#measure.currency ?? "",
      unit: this.#measure.name,
    };
  }

  get shown() {
    return this.#isReadable ? format(this.#measure, this.#value, this.#places) : this.typed;
  }

  /** @param {string} key */
  press(key) {
    if (key === "Backspace") this.typed = this.typed.slice(0, -1);
    else this.typed = (this.#isOffered ? "" : this.typed) + key.replace(",", ".");
    buzz("light");
    this.retype(this.typed.slice(0, MOST_KEYS));
  }

  /** @param {string} typed */
  retype(typed) {
    this.typed = typed;
    this.#isOffered = false;
    this.#refusal = "";
    toast("");
    this.#draw();
    this.onChange();
  }

  /** @param {string} amount as the bot reads it */
  offer(amount) {
    const plain = String(Number(amount));
    this.retype(plain.includes(".") ? plain : `${plain}.`);
    this.#isOffered = true;
  }

  /** @param {Measure} measure */
  follow(measure) {
    if (JSON.stringify(measure) === JSON.stringify(this.#measure)) return;
    // The same keys would be another amount: 450 is 4.50 in money.
    const typed = measure.name === this.#measure.name ? this.typed : "";
    this.#measure = measure;
    settle();
    this.#drawKeys();
    this.retype(typed);
  }

  goAhead() {
    if (this.#go.disabled) buzz("error");
    else this.#go.click();
  }

  /** No amount can be booked here any more. */
  bar() {
    this.#isBarred = true;
    this.#draw();
  }

  /** @param {string} cause why this amount cannot be booked */
  refuse(cause) {
    this.#refusal = cause;
    this.#draw();
  }

  /** @param {Child} line goes under the amount until the next key */
  say(line) {
    if (!this.#problem) fill(this.#line, line);
  }

  get #problem() {
    if (!this.#isReadable)
      return word(this.#measure.name && !this.#measure.mostDecimals ? "app-whole" : "app-decimals");
    const { most, decimals, mostDecimals } = this.#measure;
    const largest = () => format(this.#measure, most, Number.isInteger(most) ? decimals : mostDecimals);
    return this.isTooLarge ? word("app-too-large", largest()) : this.#refusal;
  }

  #draw() {
    const { shown, isEmpty } = this;
    const problem = this.#problem;
    this.#figure.textContent = shown;
    this.#figure.classList.toggle("empty", isEmpty);
    this.#figure.classList.toggle("long", shown.length > 11);
    this.#go.textContent = word(this.#label, shown);
    this.#go.disabled = isEmpty || Boolean(problem) || this.#isBarred;
    fill(this.#line, problem && make("span", { className: "problem" }, problem));
  }
}

/**
 * @param {Measure} measure
 * @param {number} value
 * @param {number} places
 */
function format({ currency, unit, forms }, value, places) {
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const language = document.documentElement.lang;
  if (currency) return new Intl.NumberFormat(language, { style: "currency", currency, ...digits }).format(value);
  if (forms) digits.minimumFractionDigits = 0;
  const declined = forms?.[new Intl.PluralRules(language).select(value)] ?? forms?.other;
  return `${new Intl.NumberFormat(language, digits).format(value)} ${declined ?? unit}`;
}
