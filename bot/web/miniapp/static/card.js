// A customer's card. Its code comes from the bot alone; Leat is asked only when something has been booked.

import { asFailure, call, follow, keepTrying } from "./api.js";
import { button, fill, icon, make, qrCode } from "./dom.js";
import { buzz, close, openChat } from "./host.js";
import { Receipts } from "./receipts.js";
import { rewardsTab, walletTab } from "./rewards.js";
import { stampCard } from "./stamps.js";
import { word } from "./words.js";

/** @import { Card as News, Me, Receipt, Stamps, Start } from "./types" */
/** @typedef {"card" | "rewards" | "wallet"} Tab */

/** @type {Tab[]} */
const TABS = ["card", "rewards", "wallet"];
/** The end of something that staff asked the customer stays this long. It is in their chat too. */
const ENDED_MS = 5000;

const spinner = () => make("div", { className: "spinner", ariaLabel: word("app-loading"), role: "img" });

/** @param {Start} start */
function brand({ logo, shop }) {
  const image = logo ? make("img", { src: logo, alt: "" }) : undefined;
  image?.addEventListener("error", () => image.remove());
  return make("header", {}, image, make("h1", {}, shop));
}

/** @param {Start} start */
export function invitation(start) {
  const toTheChat = () => {
    openChat(start.chat);
    close();
  };
  const lead = make(
    "div",
    { className: "pass" },
    brand(start),
    make("p", { className: "lead" }, word("app-link-first")),
  );
  return make("section", { className: "invitation" }, lead, button("main", toTheChat, word("app-to-chat")));
}

export class Card {
  node = make("div", { className: "card" });
  #balance = make("div", { className: "balance", role: "status" });
  #code = make("div", { className: "code" }, spinner());
  #panel = make("div", { className: "panel" });
  /** @type {Tab} */
  #tab = "card";
  /** @type {Set<string>} the receipts that have been open while the page was */
  #followed = new Set();
  /** @type {number | null} */
  #credits = null;
  /** @type {Stamps | undefined} */
  #stamps;
  #loads = { balance: new AbortController(), tab: new AbortController() };
  #scroller = make("div", { className: "scroller" });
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
    this.#receipts.onNews = (receipt) => this.#mention(receipt);
    this.#receipts.onSeen = ({ ref }) => this.#putAway(ref);
    this.#tabs = TABS.map((tab) => button("", () => this.#show(tab), icon(tab), word(`app-${tab}`)));
    const nav = make("nav", {}, ...this.#tabs, start.isStaff && button("", toTill, icon("till"), word("app-till")));
    const pass = make("div", { className: "pass" }, brand(start), this.#balance, this.#code);
    fill(this.node, fill(this.#scroller, this.#receipts.list, pass, this.#panel), nav);
    this.#show("card");
    this.#receipts.resume();
  }

  /** @param {AbortSignal} signal */
  async run(signal) {
    this.#booked = "";
    signal.addEventListener("abort", () => {
      for (const load of Object.values(this.#loads)) load.abort();
    });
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

  /** @param {Receipt} receipt */
  #mention({ ref, ended, wasAsked }) {
    if (!wasAsked) return;
    if (ended) return void setTimeout(() => this.#putAway(ref), ENDED_MS);
    this.#followed = new Set([ref]);
    this.#scroller.scrollTop = 0;
  }

  /** @param {string} ref */
  #putAway(ref) {
    this.#followed.delete(ref);
    this.#receipts.draw();
  }

  /** @param {"balance" | "tab"} name of a load, whose earlier one ends */
  #loadAnew(name) {
    this.#loads[name].abort();
    this.#loads[name] = new AbortController();
    return this.#loads[name].signal;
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
    fill(this.#code, qrCode(qr, word("app-qr")), make("code", {}, code), make("small", {}, word("app-show")));
  }

  async #loadBalance() {
    const signal = this.#loadAnew("balance");
    const attempt = async () => {
      this.#showBalance(await call("me", undefined, signal));
      return true;
    };
    try {
      await keepTrying(attempt, signal, () => fill(this.#balance, make("p", {}, word("app-no-balance"))));
    } catch (error) {
      fill(this.#balance, make("p", {}, asFailure(error).message));
    }
  }

  /** @param {Me} me */
  #showBalance({ balance, shown, tier, goal, affordable, stamps }) {
    const change = balance === null || this.#credits === null ? 0 : balance - this.#credits;
    const signed = new Intl.NumberFormat(this.#start.language, { signDisplay: "always" }).format(change);
    this.#credits = balance;
    const card = stamps ? stampCard(stamps, change > 0 ? this.#stamps : undefined) : [];
    this.#stamps = stamps;
    if (change > 0) buzz("success");
    const badge = change
      ? make("span", { className: "change" }, signed)
      : tier && make("span", { className: "tier" }, tier);
    fill(
      this.#balance,
      make("p", { className: "figure" }, make("b", {}, shown), badge),
      ...card,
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
    fill(this.#panel, tab !== "card" && spinner());
    if (tab === "card" && this.#booked) this.#loadBalance();
    this.#loadTab();
  }

  async #loadTab() {
    const signal = this.#loadAnew("tab");
    if (this.#tab === "card") return;
    const load = this.#tab === "rewards" ? rewardsTab : walletTab;
    const attempt = async () => {
      const { node, isComplete } = await load(this.#receipts, () => this.#loadTab(), signal);
      fill(this.#panel, node);
      return isComplete;
    };
    const say = (/** @type {string} */ text) =>
      fill(this.#panel, make("p", { className: "problem", role: "alert" }, text));
    try {
      await keepTrying(attempt, signal, () => say(word("app-not-read")));
    } catch (error) {
      say(asFailure(error).message);
    }
  }
}
