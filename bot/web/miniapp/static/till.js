// The till between customers: the scanner, and the shift's operations.

import { asFailure, call, follow } from "./api.js";
import { button, fill, icon, make, settle, toast } from "./dom.js";
import * as host from "./host.js";
import { Receipts } from "./receipts.js";
import { Serving } from "./serving.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Customer, Receipt, Request, Shift, Start } from "./types" */

/** After this long, whoever tapped Undo has moved on to another customer. */
const RETYPE_MS = 5000;

export class Till {
  node = make("div", { className: "till" });
  #shop = make("div", { className: "shop" });
  #problem = make("p", { className: "problem", role: "alert" });
  #typed = make("input", { ariaLabel: word("app-who"), placeholder: word("app-who"), inputMode: "email" });
  #finder = make("fieldset");
  /** @type {Serving | undefined} */
  #serving;
  #desk = "";
  #desksShown = "";
  #start;
  #receipts;
  #home;

  /**
   * @param {Start} start
   * @param {() => void} toCard
   */
  constructor(start, toCard) {
    this.#start = start;
    this.#receipts = new Receipts(`${start.user}:till`, "tap");
    this.#receipts.onNews = (receipt) => this.#mention(receipt);
    this.#receipts.onAnswer = (request, receipt) => this.#answered(request, receipt);
    this.#receipts.list.dataset.empty = word("app-latest-none");
    const ownCard = start.isLinked && button("soft", toCard, icon("card"), word("app-card"));
    const head = make("header", {}, this.#shop, ownCard);
    const title = make("h2", {}, word("app-latest"));
    this.#home = make(
      "section",
      { className: "home" },
      head,
      this.#makeFinder(),
      this.#problem,
      title,
      this.#receipts.list,
    );
    fill(this.#shop, make("h1", {}, start.shop));
    fill(this.node, this.#home);
    document.addEventListener("keydown", (event) => sheet.isOpen() || this.#serving?.type(event));
    this.#receipts.resume();
  }

  /** @param {AbortSignal} signal */
  async run(signal) {
    const hear = (/** @type {Shift} */ { desks, receipts }) => {
      this.#showDesks(desks);
      this.#receipts.hear(receipts);
    };
    try {
      await follow("shift", () => ({ desk: this.#desk }), signal, hear);
    } catch (error) {
      this.#serve(undefined);
      this.#finder.disabled = true;
      this.#problem.textContent = asFailure(error).message;
    }
  }

  #makeFinder() {
    const scan = () => host.scan(word("app-scan-hint"), (text) => this.#find(text));
    const onsubmit = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      this.#find(this.#typed.value);
    };
    Object.assign(this.#typed, {
      required: true,
      maxLength: 300,
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
    });
    return fill(
      this.#finder,
      host.canScan && button("main scan", scan, icon("scan"), word("app-scan")),
      make(
        "form",
        { onsubmit },
        this.#typed,
        make("button", { className: host.canScan ? "soft" : "main" }, word("app-find")),
      ),
    );
  }

  /** @param {Shift["desks"]} desks */
  #showDesks(desks) {
    if (!desks.some(({ id }) => id === this.#desk)) this.#desk = desks[0].id;
    const shown = desks
      .map(({ id, shop }) => id + shop)
      .sort()
      .join();
    if (shown === this.#desksShown) return;
    this.#desksShown = shown;
    const options = desks.map(({ id, shop }) => make("option", { value: id, selected: id === this.#desk }, shop));
    const choice = make("select", { ariaLabel: word("app-shop") }, ...options);
    choice.onchange = () => {
      this.#desk = choice.value;
    };
    fill(this.#shop, desks.length > 1 ? choice : make("h1", {}, desks[0].shop));
  }

  /** @param {string} who */
  async #find(who) {
    const desk = this.#desk;
    this.#finder.disabled = true;
    this.#problem.textContent = "";
    try {
      this.#serve(await call("scan", { who: who.slice(0, 300), desk }), desk);
      this.#typed.value = "";
    } catch (error) {
      host.buzz("error");
      this.#problem.textContent = asFailure(error).message;
    }
    this.#finder.disabled = false;
  }

  /** @param {Customer | undefined} customer */
  #serve(customer, desk = this.#desk, hint = "") {
    const leave = () => this.#serve(undefined);
    this.#serving = customer && new Serving(this.#start, customer, desk, this.#receipts, leave);
    fill(this.node, this.#serving?.node ?? this.#home);
    this.#serving?.begin(hint);
    host.setBack(customer && (() => (sheet.isOpen() ? sheet.close() : leave())));
    toast("");
    settle();
  }

  /** @param {Receipt} receipt */
  #mention({ state, text }) {
    const isRoutine = ["queued", "sent", "done"].includes(state);
    if (!isRoutine) this.#interrupt(text.slice(0, -1).map((line) => line.map((run) => run.text).join("")));
  }

  /**
   * @param {Request} request
   * @param {Receipt} [receipt]
   */
  #answered({ label, refusal, since }, receipt) {
    const isFree = !this.#serving && !this.#finder.disabled && !sheet.isOpen() && Date.now() - since < RETYPE_MS;
    if (refusal) this.#interrupt([`❌ ${label}`, refusal]);
    if (receipt?.customer && receipt.state === "done" && isFree)
      this.#serve(receipt.customer, this.#desk, word("app-retype"));
  }

  /**
   * While the next customer is being served, the list is out of sight.
   * @param {string[]} lines
   */
  #interrupt(lines) {
    if (this.#serving && !sheet.isOpen()) toast(lines.join("\n"));
  }
}
