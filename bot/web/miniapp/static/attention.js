// Keeps what needs the employee in view on the screens that do not list it.

import { button, byId, fill, make } from "./dom.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Concern } from "./types" */

export class Attention {
  #head = make("b");
  #status = make("span");
  #more = make("i");
  #strip;
  #list;

  /** @param {HTMLElement} list has the concerns in full */
  constructor(list) {
    this.#list = list;
    const open = () => sheet.show([make("h2", {}, word("app-needs-you")), list], [sheet.closer("quiet", "app-close")]);
    this.#strip = button("", open, make("span", {}, this.#head, this.#status), this.#more);
  }

  /**
   * @param {Concern[]} concerns the most pressing first
   * @param {boolean} areListed by the screen in view
   */
  show([first, ...others], areListed) {
    if (!first && sheet.holds(this.#list)) sheet.close();
    if (!first || areListed) return void fill(byId("attention"));
    this.#head.textContent = first.head;
    this.#status.textContent = first.status;
    this.#more.textContent = others.length > 0 ? `+${others.length}` : "";
    this.#strip.className = first.isUrgent ? "urgent" : "";
    if (!this.#strip.isConnected) fill(byId("attention"), this.#strip);
  }
}
