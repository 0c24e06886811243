// The till: the scanner and the shift's operations between customers, and the way to and from each keypad.

import { asFailure, call, follow, toastFailure } from "./api.js";
import { Attention } from "./attention.js";
import { now, secondsSince } from "./clock.js";
import { Desks } from "./desks.js";
import { button, fill, icon, make, settle, toast } from "./dom.js";
import { Finder, isForeign, LONGEST } from "./finder.js";
import * as host from "./host.js";
import { Keyboard } from "./keyboard.js";
import * as matches from "./matches.js";
import { Receipts } from "./receipts.js";
import { Refunding } from "./refunding.js";
import { Serving } from "./serving.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Concern, Counter, Customer, Receipt, Request, Scan, Shift, Start, Unbooked } from "./types" */

/** After this long, whoever tapped Undo has moved on to another customer. */
const RETYPE_SECONDS = 5;

export class Till {
  node = make("div", { className: "till" });
  #problem = make("p", { className: "problem", role: "alert" });
  #finder;
  #findsByName;
  /** The latest search, with what it had to say if it listed nobody. */
  #searched = { who: "", note: "" };
  /** @type {Serving | Refunding | undefined} */
  #screen;
  /** @type {Unbooked | undefined} is the sale whose customer the sheet is asking for */
  #asked;
  /** @type {(() => void) | undefined} runs if the employee books or closes the keypad, and not if a scan takes its place */
  #onLeave;
  #opened = 0;
  /** @type {Concern[]} */
  #concerns = [];
  /** @type {Counter} */
  #counter;
  #start;
  #toView;
  #desks;
  #receipts;
  #attention;
  #home;

  /**
   * @param {Start} start
   * @param {(view: string) => void} toView
   */
  constructor(start, toView) {
    this.#start = start;
    this.#toView = toView;
    this.#findsByName = start.findsByName;
    this.#finder = this.#makeFinder();
    this.#desks = new Desks(start);
    this.#receipts = this.#makeReceipts();
    this.#attention = new Attention(this.#receipts.concerns);
    this.#counter = {
      measure: start.measure,
      scanSeconds: start.scanSeconds,
      receipts: this.#receipts,
      shopOf: (desk) => this.#desks.shopOf(desk),
      leave: () => this.#leave(),
      turnAway: (who, cause, mayBeSought) => (mayBeSought ? this.#refused(who, cause) : this.#turnAway(who, cause)),
      askWhose: (unbooked) => this.#askWhose(unbooked),
    };
    const ownCard = start.isLinked && button("soft", () => toView("card"), icon("card"), word("app-card"));
    const head = make("header", {}, this.#desks.node, ownCard);
    const shift = [make("h2", {}, word("app-latest")), this.#receipts.list];
    this.#home = make("section", { className: "home" }, head, this.#finder.node, this.#problem, ...shift);
    fill(this.node, this.#home);
    const keypad = () => (sheet.isOpen() ? undefined : this.#screen?.keypad);
    new Keyboard(keypad, (who) => this.#find(who));
    this.#receipts.resume();
  }

  #makeFinder() {
    return new Finder((who, isTyped) => this.#find(who, isTyped), this.#findsByName);
  }

  #makeReceipts() {
    const receipts = new Receipts(`${this.#start.user}:till`, "tap");
    receipts.list.dataset.empty = word("app-latest-none");
    receipts.onNews = (receipt) => this.#serving?.hear(receipt);
    receipts.onAnswer = (request, receipt) => this.#answered(request, receipt);
    receipts.onSeen = (receipt) => this.#noteSeen(receipt);
    receipts.onAgain = (request) => this.#enterAgain(request);
    receipts.onConcerns = (concerns) => {
      this.#concerns = concerns;
      this.showAttention();
    };
    receipts.ownButtons.back = (receipt) => this.#goBack(receipt);
    receipts.ownButtons.refund = (receipt) => this.#refund(receipt);
    receipts.ownButtons.again = (receipt) => {
      if (receipt.unbooked) this.#askWhose(receipt.unbooked);
    };
    return receipts;
  }

  /** @param {AbortSignal} signal */
  async run(signal) {
    const hear = (/** @type {Shift} */ { desks, measure, findsByName, receipts }) => {
      this.#findsByName = findsByName;
      this.#finder.takeNames(findsByName);
      this.#desks.show(desks);
      this.#counter.measure = measure;
      this.#serving?.counts.follow(measure);
      this.#receipts.hear(receipts);
      if (this.#finder.node.disabled) this.#problem.textContent = "";
      this.#finder.node.disabled = false;
    };
    try {
      await follow("shift", () => ({ desk: this.#desks.current.id }), signal, hear);
    } catch (error) {
      this.#screen?.setAside();
      if (this.#screen) this.#open(undefined);
      this.#finder.node.disabled = true;
      this.#problem.textContent = asFailure(error).message;
    }
  }

  showAttention() {
    this.#attention.show(this.#concerns, this.#home.isConnected);
  }

  get #serving() {
    return this.#screen instanceof Serving ? this.#screen : undefined;
  }

  /**
   * @param {string} scanned
   * @param {boolean} [isTyped] into the field. Digits from a scanner open the keypad without waiting for a search.
   */
  #find(scanned, isTyped) {
    const who = scanned.trim().slice(-LONGEST);
    const carried = this.#asked;
    if (!who || this.#finder.node.disabled || (!carried && this.#serving?.isServing(who))) return;
    this.#searched = { who: "", note: "" };
    const isSought = matches.mayBeAName(who) || (isTyped && matches.mayBeAPhone(who));
    if (this.#findsByName && isSought) return this.#search(who, carried);
    if (!isForeign(who, this.#start.links)) {
      return this.#serve({ who, desk: this.#desks.orCurrent(carried?.desk), since: now() }, carried);
    }
    host.buzz("error");
    if (carried) return toast(word("app-not-a-card"));
    // The next amount is for whoever showed this, and must not go to the customer before.
    this.#screen?.setAside();
    this.#turnAway(who, word("app-not-a-card"));
  }

  /**
   * @param {string} who
   * @param {Unbooked} [carried]
   * @param {string} [refusal] says why it is no card
   */
  async #search(who, carried, refusal) {
    if (!carried) {
      // The next amount is for whoever is sought, and must not go to the customer before.
      this.#screen?.setAside();
      this.#open(undefined);
    }
    const desk = this.#desks.orCurrent(carried?.desk);
    const searched = { who, note: "" };
    this.#searched = searched;
    const before = this.#opened;
    const found = await matches.search(who, desk);
    if (this.#opened !== before || this.#searched !== searched || this.#asked !== carried) return;
    searched.note = found.note;
    if (found.matches.length > 0) {
      return matches.offer(found, desk, (picked) => this.#serve({ who: "", desk, since: now(), ...picked }, carried));
    }
    if (found.mayBeACode && !refusal) return void this.#serve({ who, desk, since: now() }, carried);
    host.buzz("error");
    if (carried) toast(found.note);
    else this.#turnAway(who, [refusal, found.note].filter(Boolean).join(" "));
  }

  /**
   * Digits that are no card's number may be a phone number.
   * @param {string} who
   * @param {string} cause
   */
  #refused(who, cause) {
    if (who === this.#searched.who) this.#turnAway(who, `${cause} ${this.#searched.note}`.trim());
    else if (this.#findsByName && matches.mayBeAPhone(who)) this.#search(who, undefined, cause);
    else this.#turnAway(who, cause);
  }

  /**
   * @param {Scan} scan
   * @param {Unbooked} [unbooked]
   */
  #serve(scan, unbooked) {
    if (!unbooked || unbooked.purchase !== this.#serving?.purchase) this.#screen?.setAside();
    const next = new Serving(this.#counter, scan, unbooked);
    this.#open(next);
    return next;
  }

  #leave() {
    this.#onLeave?.();
    this.#open(undefined);
  }

  /** @param {Serving | Refunding | undefined} screen */
  #open(screen) {
    this.#opened += 1;
    this.#onLeave = undefined;
    this.#serving?.end();
    this.#screen = screen;
    sheet.close(false);
    fill(this.node, screen?.node ?? this.#home);
    this.#toView("till");
    this.#problem.textContent = "";
    host.setBack(screen && (() => (sheet.isOpen() ? sheet.close() : this.#leave())));
    screen?.begin();
    toast("");
    settle();
  }

  /**
   * @param {string} who
   * @param {string} cause
   */
  #turnAway(who, cause) {
    this.#open(undefined);
    this.#problem.textContent = cause;
    this.#finder.giveBack(who);
  }

  /** @param {Unbooked} unbooked */
  #askWhose(unbooked) {
    const question = [make("h2", {}, word("app-whose", unbooked.shown)), this.#makeFinder().node];
    sheet.show(question, [sheet.closer("quiet", "button-cancel")], () => {
      this.#asked = undefined;
    });
    this.#asked = unbooked;
  }

  /** @param {Request} request */
  #enterAgain({ sale, scan }) {
    if (!sale) return;
    if (scan) this.#serve(scan, sale);
    else this.#askWhose(sale);
  }

  /** @param {Receipt} receipt */
  #noteSeen({ ref, ended, attention }) {
    if (ended && attention) this.#receipts.send({ call: "seen", fields: { item: ref }, label: "", isQuiet: true });
  }

  /**
   * Asks the bot about a receipt, unless the employee has moved on by the time that it answers.
   * @param {string} name
   * @param {Receipt} receipt
   * @param {(answer: any) => void} then
   */
  async #ask(name, receipt, then) {
    const before = this.#opened;
    try {
      const answer = await call(name, { item: receipt.ref });
      if (this.#opened === before) then(answer);
    } catch (error) {
      toastFailure(error);
    }
  }

  /** @param {Receipt} receipt */
  #goBack(receipt) {
    this.#ask("back", receipt, (customer) => this.#returnTo(customer, receipt));
  }

  /**
   * @param {Customer} customer
   * @param {Receipt} receipt
   */
  #returnTo(customer, receipt) {
    const named = { ...customer, name: receipt.name ?? null };
    const reversal = receipt.wantsAnAmount ? receipt.ref : undefined;
    const scan = { who: "", desk: this.#desks.current, since: now(), customer: named, reversal };
    const serving = this.#serve(scan, receipt.unbooked);
    if (receipt.wantsAnAmount) serving.keypad.say(word("app-retype"));
    // A failed sale stays in view until another has replaced it.
    if (!receipt.unbooked) this.#onLeave = () => this.#noteSeen(receipt);
  }

  /** @param {Receipt} receipt */
  #refund(receipt) {
    this.#ask("refundable", receipt, (sale) => {
      this.#screen?.setAside();
      this.#open(new Refunding(this.#counter, receipt, sale));
    });
  }

  /**
   * @param {Request} request
   * @param {Receipt} receipt
   */
  #answered({ since }, receipt) {
    const isFree = this.#home.isConnected && !sheet.isOpen() && secondsSince(since) < RETYPE_SECONDS;
    if (receipt.customer && receipt.state === "done" && isFree) this.#returnTo(receipt.customer, receipt);
  }
}
