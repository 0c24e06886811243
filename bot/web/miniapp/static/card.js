// A customer's card. Its code comes from the bot alone; Leat is asked only when something has been booked.

import { asFailure, call, follow, pause } from "./api.js";
import { button, drawing, fill, icon, make } from "./dom.js";
import { buzz, openChat } from "./host.js";
import { Receipts } from "./receipts.js";
import { rewardsTab, walletTab } from "./rewards.js";
import { word } from "./words.js";

/** @import { Card as News, Me, Start } from "./types" */
/** @typedef {"card" | "rewards" | "wallet"} Tab */

/** @type {Tab[]} */
const TABS = ["card", "rewards", "wallet"];
const MOST_TRIES = 4;

/** @param {Start} start */
function brand({ logo, shop }) {
  const image = logo ? make("img", { src: logo, alt: "" }) : undefined;
  image?.addEventListener("error", () => image.remove());
  return make("header", {}, image, make("h1", {}, shop));
}

/** @param {Start} start */
export function invitation(start) {
  const lead = make(
    "div",
    { className: "pass" },
    brand(start),
    make("p", { className: "lead" }, word("app-link-first")),
  );
  return make(
    "section",
    { className: "invitation" },
    lead,
    button("main", () => openChat(start.chat), word("app-to-chat")),
  );
}

export class Card {
  node = make("div", { className: "card" });
  #balance = make("div", { className: "balance", role: "status" });
  #code = make(
    "div",
    { className: "code" },
    make("div", { className: "spinner", ariaLabel: word("app-loading"), role: "img" }),
  );
  #panel = make("div", { className: "panel" });
  /** @type {Tab} */
  #tab = "card";
  /** @type {Set<string>} the receipts that have been open while the page was */
  #followed = new Set();
  /** @type {number | null} */
  #credits = null;
  #loads = { balance: 0, tab: 0 };
  #booked = "";
  #shownCode = "";
  #runsOut = 0;
  #start;
  #receipts;
  #tabs;

  /**
   * @param {Start} start
   * @param {() => void} toTill
   */
  constructor(start, toTill) {
    this.#start = start;
    this.#receipts = new Receipts(`${start.user}:card`, "answer");
    this.#receipts.isListed = ({ ref, ended, state }) => {
      if (!ended) this.#followed.add(ref);
      return state !== "done" && this.#followed.has(ref);
    };
    this.#tabs = TABS.map((tab) => button("", () => this.#show(tab), icon(tab), word(`app-${tab}`)));
    const nav = make("nav", {}, ...this.#tabs, start.isStaff && button("", toTill, icon("till"), word("app-till")));
    const pass = make("div", { className: "pass" }, brand(start), this.#balance, this.#code);
    fill(this.node, make("div", { className: "scroller" }, this.#receipts.list, pass, this.#panel), nav);
    this.#show("card");
    this.#receipts.resume();
  }

  /** @param {AbortSignal} signal */
  async run(signal) {
    try {
      await follow(
        "card",
        () => ({}),
        signal,
        (/** @type {News} */ news) => this.#hear(news),
      );
    } catch (error) {
      const { status, message } = asFailure(error);
      fill(
        this.node,
        status === 403 ? invitation(this.#start) : make("p", { className: "closed", role: "alert" }, message),
      );
    }
  }

  /** @param {News} news */
  #hear(news) {
    this.#showCode(news);
    this.#receipts.hear(news.receipts);
    if (news.booked === this.#booked) return;
    this.#booked = news.booked;
    this.#loadBalance();
    this.#loadTab();
  }

  /** @param {News} news */
  #showCode({ code, qr, seconds }) {
    clearTimeout(this.#runsOut);
    this.#runsOut = setTimeout(() => {
      this.#shownCode = "";
      fill(this.#code, make("p", { className: "stale", role: "alert" }, word("app-card-stale")));
    }, seconds * 1000);
    if (code === this.#shownCode) return;
    this.#shownCode = code;
    const picture = Object.assign(drawing("qr", qr.size, qr.path), { role: "img", ariaLabel: word("app-qr") });
    fill(this.#code, picture, make("code", {}, code), make("small", {}, word("app-show")));
  }

  async #loadBalance() {
    const load = ++this.#loads.balance;
    for (let tries = 1; tries <= MOST_TRIES && load === this.#loads.balance; tries++) {
      try {
        /** @type {Me} */
        const me = await call("me");
        return load === this.#loads.balance && this.#showBalance(me);
      } catch (error) {
        const { message, passes, status } = asFailure(error);
        if (!status) this.#booked = ""; // so that it is read once the phone is online again
        if (load === this.#loads.balance) fill(this.#balance, make("p", {}, message));
        if (!passes) return;
        await pause(tries + 1);
      }
    }
  }

  /** @param {Me} me */
  #showBalance({ balance, shown, tier, goal, affordable }) {
    const change = balance === null || this.#credits === null ? 0 : balance - this.#credits;
    const signed = new Intl.NumberFormat(this.#start.language, { signDisplay: "always" }).format(change);
    this.#credits = balance;
    if (change > 0) buzz("success");
    const badge = change
      ? make("span", { className: "change" }, signed)
      : tier && make("span", { className: "tier" }, tier);
    fill(
      this.#balance,
      make("p", { className: "figure" }, make("b", {}, shown), badge),
      goal && make("progress", { max: goal.price, value: Math.max(0, balance ?? 0), ariaLabel: goal.text }),
      goal && make("p", {}, goal.text),
    );
    if (this.#tab === "card")
      fill(this.#panel, affordable && button("soft wide", () => this.#show("rewards"), affordable));
  }

  /** @param {Tab} tab */
  #show(tab) {
    this.#tab = tab;
    this.node.dataset.tab = tab;
    for (const [place, each] of this.#tabs.entries()) each.ariaCurrent = TABS[place] === tab ? "page" : null;
    fill(
      this.#panel,
      tab !== "card" && make("div", { className: "spinner", ariaLabel: word("app-loading"), role: "img" }),
    );
    if (tab === "card" && this.#booked) this.#loadBalance();
    this.#loadTab();
  }

  async #loadTab() {
    const load = ++this.#loads.tab;
    if (this.#tab === "card") return;
    let content;
    try {
      content = await (this.#tab === "rewards" ? rewardsTab : walletTab)(this.#receipts, () => this.#loadTab());
    } catch (error) {
      content = make("p", { className: "problem", role: "alert" }, asFailure(error).message);
    }
    if (load === this.#loads.tab) fill(this.#panel, content);
  }
}
