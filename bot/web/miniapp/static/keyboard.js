// Tells a hand scanner, which types what it reads and then Enter, from somebody who types an amount.

import { call } from "./api.js";
import { make, onTop, toast } from "./dom.js";
import { buzz } from "./host.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Keypad } from "./keypad.js" */
/** @typedef {{ key: string, time: number, before: string }} Pressed a key, with what the keypad held before it */

/** A scanner makes no longer a pause between keys, and no longer a one before a second Enter. */
const PAUSE_MS = 400;
/** Somebody who types a code makes no longer a pause between keys. */
const SLOW_MS = 1500;
/** A key or two that nothing follows for this long were pressed by accident. */
const STRAY_MS = 2500;
/** On average, no finger is as quick as this from key to key. */
const SCANNER_MS = 100;
/** So many digits are a card's number if a scanner types them, or if they start with a zero. */
const FEWEST_DIGITS = 6;
/** So many digits are a card's number whoever types them, unless they make an amount that can be booked. */
const TYPED_DIGITS = 8;
const SHORTEST_CODE = 4;
/** An amount that may be a short card number waits this long for the bot to say which it is. */
const ASKING_MS = 1500;
/** A reward's code is this long, and may look like an amount with a letter or two after it. */
const REWARD_CODE = 6;
const AN_AMOUNT = /^[\d.,]+$/;
const A_MISTYPED_AMOUNT = /^(\D{0,3}[\d\s]*[.,]\d*\s?\D{0,3}|\d+\D{1,2}|.{1,3})$/;

/** @param {string} cause */
function refuse(cause) {
  buzz("error");
  toast(cause);
}

/**
 * Takes digits off the keypad that have turned out to be a code's, and returns them.
 * @param {Keypad | undefined} keypad
 * @param {Pressed[]} digits
 */
function takeBack(keypad, digits) {
  if (!keypad || digits.length === 0) return "";
  keypad.retype(digits[0].before);
  return digits.map(({ key }) => key).join("");
}

/** @type {(digits: Pressed[], fewest: number, time: number) => boolean} */
const areScanned = (digits, fewest, time) =>
  digits.length >= fewest && time - digits[0].time <= SCANNER_MS * digits.length;

export class Keyboard {
  /** What is typed from the first key on that belongs to no amount. */
  #text = "";
  #bar = make("p", { id: "typing" });
  /** @type {Pressed[]} the latest keys that went to the keypad */
  #pressed = [];
  /** How the text began: when, what the keypad held, how many digits it gave up, and which a scanner could have typed. */
  #start = { time: 0, held: "", taken: 0, byScanner: /** @type {Pressed[]} */ ([]) };
  #typedAt = 0;
  #enteredAt = Number.NEGATIVE_INFINITY;
  /** @type {(() => void) | undefined} books the amount that the bot is being asked about */
  #book;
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
    addEventListener("pointerdown", () => this.#forget());
    addEventListener("pointerdown", () => this.#book?.(), { capture: true });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key, target } = event;
    // Windows reports AltGr, which types an @ on many layouts, as both Ctrl and Alt.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    if (key === "Enter" && this.#isAnEcho(event)) return event.preventDefault();
    this.#book?.();
    if (key.length === 1) this.#noteCharacter(event.timeStamp);
    if (target instanceof HTMLInputElement) {
      if (key !== "Tab" || !/:\/\/|^(?=.*\d)[\w-]{6,}$/.test(target.value)) return;
      this.#enteredAt = event.timeStamp;
      return target.form?.requestSubmit();
    }
    if (this.#take(event)) event.preventDefault();
  }

  /** @param {number} time */
  #noteCharacter(time) {
    if (this.#text.length <= 2 && time - this.#typedAt > STRAY_MS) this.#show("");
    this.#typedAt = time;
    this.#enteredAt = Number.NEGATIVE_INFINITY;
  }

  /**
   * Some scanners end with an Enter or a Tab and then another Enter, which must not book or confirm anything.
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
      this.#bookUnlessACard(keypad, timeStamp);
    } else if (key === "Escape" && this.#text) this.#show("");
    else if (key === "Backspace" && this.#text) this.#show(this.#text.slice(0, -1));
    else if (key === "Backspace" && keypad) this.#toKeypad(keypad, key, timeStamp);
    else if (key.length > 1 || (key === " " && !this.#text)) return false;
    else if (keypad && !this.#text && /[\d.,]/.test(key)) this.#toKeypad(keypad, key, timeStamp);
    else this.#show((this.#text || this.#takeBackStartOfCode(keypad, timeStamp)) + key);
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
    if (key === "Backspace") this.#pressed = [];
    else this.#pressed.push({ key, time, before: keypad.typed });
    keypad.press(key);
  }

  /**
   * Lists the digits that came last, each within so long of the next. An amount's decimals do not count.
   * @param {number} time
   * @param {number} pause
   */
  #latest(time, pause) {
    let first = this.#pressed.length;
    while (first > 0 && (this.#pressed[first]?.time ?? time) - this.#pressed[first - 1].time <= pause) first -= 1;
    const latest = this.#pressed.slice(first);
    return latest.every(({ key }) => /\d/.test(key)) ? latest : [];
  }

  /**
   * Digits just before a letter are the start of a code. Which they are depends on who types, which shows only later.
   * @param {Keypad | undefined} keypad
   * @param {number} time
   */
  #takeBackStartOfCode(keypad, time) {
    const byHand = this.#latest(time, SLOW_MS);
    this.#start = { time, held: keypad?.typed ?? "", taken: byHand.length, byScanner: this.#latest(time, PAUSE_MS) };
    this.#pressed = [];
    return takeBack(keypad, byHand);
  }

  /**
   * Returns the text that was typed. If a scanner typed it, the amount that a finger typed before stays on the keypad.
   * @param {Keypad | undefined} keypad
   * @param {number} time
   */
  #finishText(keypad, time) {
    const { held, taken, byScanner } = this.#start;
    const rest = this.#text.slice(taken);
    if (!rest || time - this.#start.time > SCANNER_MS * rest.length) return { typed: this.#text, isScanned: false };
    if (taken > 0) keypad?.retype(held);
    return { typed: takeBack(keypad, byScanner) + rest, isScanned: true };
  }

  /**
   * @param {Keypad | undefined} keypad
   * @param {number} time
   */
  #finishDigits(keypad, time) {
    const latest = this.#latest(time, PAUSE_MS);
    const isScanned = areScanned(latest, FEWEST_DIGITS, time);
    const isACard = (/** @type {Pressed[]} */ digits) => {
      const isPadded = digits.length >= FEWEST_DIGITS && digits[0].key === "0";
      return keypad?.isValid ? isPadded && !digits[0].before : isPadded || digits.length >= TYPED_DIGITS;
    };
    const byHand = [this.#latest(time, SLOW_MS), this.#latest(time, Number.POSITIVE_INFINITY)].find(isACard);
    return { typed: takeBack(keypad, isScanned ? latest : (byHand ?? [])), isScanned };
  }

  /**
   * Returns whether anything but an amount on a keypad was typed.
   * @param {Keypad | undefined} keypad
   * @param {number} time
   */
  #finishScan(keypad, time) {
    const { typed, isScanned } = this.#text ? this.#finishText(keypad, time) : this.#finishDigits(keypad, time);
    if (!typed) return false;
    this.#forget();
    this.#enteredAt = time;
    const [, amount = "", text = typed] = /^([\d.,]+)(https?:.*)/i.exec(typed) ?? [];
    for (const key of amount) keypad?.press(key);
    const mayBeACard = /^\d+$/.test(text) && text.length >= (sheet.isOpen() ? FEWEST_DIGITS : SHORTEST_CODE);
    const mayBeACode = /^[a-z\d]+$/i.test(text) && text.length >= (isScanned ? SHORTEST_CODE : REWARD_CODE);
    if (AN_AMOUNT.test(text) && !mayBeACard) refuse(word("app-no-keypad"));
    else if (A_MISTYPED_AMOUNT.test(text) && !mayBeACode) refuse(word("app-not-an-amount", text));
    else this.#onScan(text);
    return true;
  }

  /**
   * A few digits at a scanner's speed may be a short card number, which must not be booked for the customer before.
   * @param {Keypad} keypad
   * @param {number} time
   */
  async #bookUnlessACard(keypad, time) {
    const digits = this.#latest(time, PAUSE_MS);
    if (!areScanned(digits, SHORTEST_CODE, time) || !navigator.onLine) return keypad.goAhead();
    const book = () => {
      if (this.#book !== book) return;
      this.#book = undefined;
      if (this.#keypad() === keypad) keypad.goAhead();
    };
    this.#book = book;
    setTimeout(book, ASKING_MS);
    const answer = await call("iscard", { who: digits.map(({ key }) => key).join("") }).catch(() => undefined);
    if (!answer?.isCard || this.#book !== book) return book();
    this.#book = undefined;
    this.#forget();
    this.#onScan(takeBack(keypad, digits));
  }

  #forget() {
    this.#pressed = [];
    this.#show("");
  }

  /** @param {string} text */
  #show(text) {
    this.#text = text;
    this.#bar.textContent = text.slice(-60);
    if (text) onTop(this.#bar);
  }
}
