// Asks who the customer is: by the phone's scanner, or by a code, an address or a name that is typed.

import { button, icon, make } from "./dom.js";
import * as host from "./host.js";
import { word } from "./words.js";

export const LONGEST = 300;

export class Finder {
  node = make("fieldset");
  #typed = make("input", {
    required: true,
    maxLength: LONGEST,
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
  });
  #form;

  /**
   * @param {(who: string, isTyped?: boolean) => unknown} found
   * @param {boolean} takesNames
   */
  constructor(found, takesNames) {
    this.takeNames(takesNames);
    const find = make("button", { className: "main" }, word("app-find"));
    const onsubmit = async (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      const who = this.#typed.value;
      this.#typed.value = "";
      this.#form.ariaBusy = "true";
      await found(who, true);
      this.#form.ariaBusy = null;
    };
    this.#form = make("form", { onsubmit }, this.#typed, find);
    this.node.append(this.#form);
    host.loaded.then(() => {
      if (!host.canScan()) return;
      const scan = () => host.scan(word("app-scan-hint"), found);
      find.className = "soft";
      this.node.prepend(button("main scan", scan, icon("scan"), word("app-scan")));
    });
  }

  /** @param {boolean} takesNames */
  takeNames(takesNames) {
    const label = word(takesNames ? "app-who-or-name" : "app-who");
    // Some phones' keys for an address have no space.
    Object.assign(this.#typed, { ariaLabel: label, placeholder: label, inputMode: takesNames ? "search" : "email" });
  }

  /** @param {string} who was refused, and can be mended if somebody typed it */
  giveBack(who) {
    if (!who.includes("://")) this.#typed.value = who;
  }
}

/**
 * Says what a scan holds, until the bot has said whose it is.
 * @param {string} who
 */
export function asShown(who) {
  const [, kind, code] = /.*start=([a-z]+)_([\w-]*)/i.exec(who) ?? [];
  if (!kind) return who;
  if (kind.toLowerCase() === "voucher") return `🎟 ${word("app-voucher")}`;
  return code.toUpperCase().replace(/^(.{4})(.{4})$/, "$1-$2");
}

/**
 * Without a connection, the bot could say so only after the customer has left.
 * @param {string} who
 * @param {string[]} links are how the shop's own QR codes start
 */
export const isForeign = (who, links) =>
  who.includes("://") && !links.some((link) => who.toLowerCase().includes(link.toLowerCase()));
