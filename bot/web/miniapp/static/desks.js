// Shows which shop the till books on, and lets someone who works at several choose. The phone remembers the choice.

import { fill, make } from "./dom.js";
import { withStorage } from "./storage.js";
import { word } from "./words.js";

/** @import { Desk, Start } from "./types" */

export class Desks {
  node = make("div", { className: "shop" });
  /** @type {Desk[]} */
  #all = [];
  #drawn = "";
  #storedAs;
  #chosen;

  /** @param {Start} start */
  constructor(start) {
    this.#storedAs = `desk:${start.user}`;
    this.#chosen = withStorage((storage) => storage.getItem(this.#storedAs)) ?? "";
    fill(this.node, make("h1", {}, start.shop));
    // In a large chain the bot looks for a desk that was chosen only once it is told of it.
    if (!this.#chosen || start.desks.some(({ id }) => id === this.#chosen)) this.show(start.desks);
  }

  /** @returns {Desk} */
  get current() {
    return this.#all.find(({ id }) => id === this.#chosen) ?? { id: this.#chosen, shopId: "", shop: "" };
  }

  /** @param {string | undefined} deskId */
  orCurrent(deskId) {
    return this.#all.find(({ id }) => id === deskId) ?? this.current;
  }

  /**
   * Names a desk's shop, for someone who has more than one.
   * @param {string} deskId
   */
  shopOf(deskId) {
    return this.#all.length > 1 ? this.#all.find(({ id }) => id === deskId)?.shop : undefined;
  }

  /** @param {Desk[]} desks */
  show(desks) {
    if (desks.length === 0) return;
    this.#all = desks;
    if (!desks.some(({ id }) => id === this.#chosen)) this.#chosen = desks[0].id;
    const drawn = String(desks.map(({ id, shop }) => id + shop).sort());
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    const options = desks.map(({ id, shop }) => make("option", { value: id, selected: id === this.#chosen }, shop));
    const choice = make("select", { ariaLabel: word("app-shop") }, ...options);
    choice.onchange = () => {
      this.#chosen = choice.value;
      withStorage((storage) => storage.setItem(this.#storedAs, choice.value));
    };
    fill(this.node, desks.length > 1 ? choice : make("h1", {}, desks[0].shop));
  }
}
