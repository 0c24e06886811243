// Tells a hand scanner, which types what it reads and then Enter, from somebody who types an amount.

import { make, onTop, toast } from "./dom.js";
import { buzz } from "./host.js";
import { word } from "./words.js";

/** @import { Keypad } from "./keypad.js" */

/** Keys with no longer a pause between them belong together. */
const PAUSE_MS = 400;
/** On average, no finger is as quick as this from key to key. */
const SCANNER_MS = 60;
/** So many digits from a scanner are a card's number. */
const SCANNED_DIGITS = 6;
/** So many digits are a card's number whoever types them, unless they make an amount that can be booked. */
const TYPED_DIGITS = 8;
const AN_AMOUNT = /^\D{0,3}[\d\s]*[.,]\d*\s?\D{0,3}$/;

export class Keyboard {
  /** What is typed from the first key on that belongs to no amount. */
  #text = "";
  #bar = make("p", { id: "typing" });
  /** The latest keys that went to the keypad without a pause, and what it held before them. */
  #run = { keys: "", before: "", from: 0, until: Number.NEGATIVE_INFINITY };
  #enteredAt = Number.NEGATIVE_INFINITY;
  #keypad;
  #onScan;

  /**
   * @param {() => Keypad | undefined} keypad returns the one in view
   * @param {(text: string) => void} onScan
   */
  constructor(keypad, onScan) {
    this.#keypad = keypad;
    this.#onScan = onScan;
    addEventListener("keydown", (event) => this.#press(event), { capture: true });
    // A tap leaves a stray key behind.
    addEventListener("pointerdown", () => this.#show(""));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key, target } = event;
    // Windows reports AltGr, which types an @ on many layouts, as both Ctrl and Alt.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    if (key === "Enter" && this.#isAnEcho(event)) return event.preventDefault();
    if (key.length === 1) this.#enteredAt = Number.NEGATIVE_INFINITY;
    if (target instanceof HTMLInputElement) {
      if (key === "Tab" && target.value.includes("://")) target.form?.requestSubmit();
      return;
    }
    if (this.#take(event)) event.preventDefault();
  }

  /**
   * Some scanners end with two Enters, and the second must not book or confirm anything.
   * @param {KeyboardEvent} event
   */
  #isAnEcho({ timeStamp, repeat }) {
    const isAnEcho = repeat || timeStamp - this.#enteredAt < PAUSE_MS;
    this.#enteredAt = timeStamp;
    return isAnEcho;
  }

  /**
   * Returns whether the key was used, so that it does nothing else.
   * @param {KeyboardEvent} event
   */
  #take({ key, target, timeStamp }) {
    const keypad = this.#keypad();
    if (key === "Enter" || key === "Tab") {
      if (this.#finishScan(keypad, timeStamp)) return true;
      const isOnAnotherButton = target instanceof HTMLButtonElement && !target.closest(".keypad");
      if (key === "Tab" || !keypad || isOnAnotherButton) return false;
      keypad.goAhead();
    } else if (key === "Escape" && this.#text) this.#show("");
    else if (key === "Backspace" && this.#text) this.#show(this.#text.slice(0, -1));
    else if (key === "Backspace" && keypad) this.#toKeypad(keypad, key, timeStamp);
    else if (key.length > 1 || (key === " " && !this.#text)) return false;
    else if (keypad && !this.#text && /[\d.,]/.test(key)) this.#toKeypad(keypad, key, timeStamp);
    else this.#show((this.#text || this.#takeBackScanned(keypad, timeStamp)) + key);
    return true;
  }

  /**
   * @param {Keypad} keypad
   * @param {string} key
   * @param {number} time
   */
  #toKeypad(keypad, key, time) {
    // Enter is to book, and not to press once more whichever button was clicked last.
    if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
    if (time - this.#run.until > PAUSE_MS) this.#run = { keys: "", before: keypad.typed, from: time, until: time };
    this.#run.keys += key;
    this.#run.until = key === "Backspace" ? Number.NEGATIVE_INFINITY : time;
    keypad.press(key);
  }

  /**
   * Takes off the keypad, and returns, the keys that a scanner has just typed there.
   * @param {Keypad | undefined} keypad
   * @param {number} time
   */
  #takeBackScanned(keypad, time, fewest = 1) {
    const { keys, before, from, until } = this.#run;
    this.#run.until = Number.NEGATIVE_INFINITY;
    const isQuick = time - until <= PAUSE_MS && time - from <= SCANNER_MS * keys.length;
    if (!keypad || !isQuick || keys.length < fewest || (fewest > 1 && /\D/.test(keys))) return "";
    keypad.retype(before);
    return keys;
  }

  /** @param {Keypad | undefined} keypad */
  #takeBackTyped(keypad) {
    const digits = keypad?.isTooLarge ? keypad.typed : "";
    if (digits.length < TYPED_DIGITS || /\D/.test(digits)) return "";
    keypad?.retype("");
    return digits;
  }

  /**
   * Returns whether anything but an amount was typed.
   * @param {Keypad | undefined} keypad
   * @param {number} time
   */
  #finishScan(keypad, time) {
    const typed = this.#text || this.#takeBackScanned(keypad, time, SCANNED_DIGITS) || this.#takeBackTyped(keypad);
    if (!typed) return false;
    this.#show("");
    const [, amount = "", text = typed] = /^([\d.,]+)(https?:.*)/i.exec(typed) ?? [];
    for (const key of amount) keypad?.press(key);
    if (text.length > 3 && !AN_AMOUNT.test(text)) this.#onScan(text);
    else {
      buzz("error");
      toast(word("app-not-an-amount", text));
    }
    return true;
  }

  /** @param {string} text */
  #show(text) {
    this.#text = text;
    this.#bar.textContent = text.slice(-60);
    if (text) onTop(this.#bar);
  }
}
