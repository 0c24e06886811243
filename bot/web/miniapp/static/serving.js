// The till while it has a customer. The keypad is there at once, and who they are and what they can have fills in.

import { asFailure, call, keepTrying, toastFailure } from "./api.js";
import { secondsSince } from "./clock.js";
import { Counts } from "./counts.js";
import { button, fill, iconButton, make, rich, shorten } from "./dom.js";
import { asShown } from "./finder.js";
import { buzz } from "./host.js";
import { Keypad } from "./keypad.js";
import { askAboutPaper } from "./paper.js";
import { MAY_BE_BLANK, PlasticCards, UNKNOWN } from "./plastic.js";
import { newKey } from "./requests.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Failure } from "./api.js" */
/** @import { Counter, Customer, FullCard, Item, Offer, Receipt, Request, Scan, Unbooked, Write } from "./types" */

/** Each quote is a call to Leat, so it waits for a pause in the typing. */
const QUOTE_MS = 300;
/** After this long without an answer, the employee is told that they need not wait for one. */
const UNANSWERED_MS = 1500;

/** @type {PlasticCards | undefined} are those of the member whose screen has gone in this very moment */
let justEnded;

export class Serving {
  #head = make("header");
  #who = make("div", { className: "who", tabIndex: -1 });
  #full = make("div", { className: "full", role: "status" });
  #note = make("div", { className: "note", role: "status" });
  #items = make("div", { className: "items" });
  /** However often Book is tapped, this customer's sale has one key. */
  #key = newKey();
  #open = new AbortController();
  #reading = new AbortController();
  #timers = { quote: 0, unanswered: 0, runsOut: 0 };
  #refusal = "";
  #hasOfferedShown = false;
  /** @type {PlasticCards | undefined} are those of the member whose screen this scan took the place of */
  #before;
  #counter;
  #scan;
  #unbooked;

  /**
   * @param {Counter} counter
   * @param {Scan} scan
   * @param {Unbooked} [unbooked] is a sale that this one is to replace
   */
  constructor(counter, scan, unbooked) {
    this.#counter = counter;
    this.#scan = scan;
    this.#unbooked = unbooked;
    this.keypad = new Keypad(counter.measure, "app-book", () => this.#sell());
    this.counts = new Counts(this.keypad, counter.measure);
    this.keypad.onChange = () => {
      if (this.keypad.typed) this.counts.hide();
      this.#quoteSoon();
    };
    fill(this.#head, this.#who, iconButton("close", word("app-close"), counter.leave));
    const about = make("div", { className: "about" }, this.#head, this.#full, this.#note, this.#items);
    this.node = make("section", { className: "serving" }, about, this.counts.node, ...this.keypad.nodes);
    if (unbooked) this.#offerAgain(unbooked);
    this.#draw();
  }

  /** @param {Unbooked} unbooked goes on the keypad, unless the shop no longer counts what it is in */
  #offerAgain({ amount, currency, unit }) {
    const { measure } = this.#counter;
    const itsOwn = [measure, measure.money].find((each) => (unit ? each?.name === unit : each?.currency === currency));
    if (!itsOwn) return;
    this.keypad.follow(itsOwn);
    this.keypad.offer(amount);
  }

  begin() {
    this.#before = justEnded;
    this.#who.focus();
    const left = this.#counter.scanSeconds - secondsSince(this.#scan.since);
    this.#timers.runsOut = setTimeout(() => this.#runOut(), left * 1000);
    this.#timers.unanswered = setTimeout(() => this.#sayUnanswered(), UNANSWERED_MS);
    this.#identify();
  }

  end() {
    justEnded = this.#scan.customer?.plastic && !this.#refusal ? this.#cards : undefined;
    queueMicrotask(() => {
      justEnded = undefined;
    });
    this.#open.abort();
    this.#reading.abort();
    for (const timer of Object.values(this.#timers)) clearTimeout(timer);
  }

  /** @param {string} who */
  isServing(who) {
    return who === this.#scan.who && !this.#refusal;
  }

  get purchase() {
    return this.#unbooked?.purchase ?? this.#scan.reversal ?? this.#key;
  }

  /** @returns {Unbooked} */
  get #amount() {
    const { fields, shown } = this.keypad;
    return { ...fields, shown, desk: this.#fields.desk, instead: this.#unbooked?.instead, purchase: this.purchase };
  }

  /** Keeps an amount in view that the next scan would wipe out, unless it is in view already, with its own reason. */
  setAside() {
    const isUnchanged = Number(this.#unbooked?.amount) === Number(this.keypad.fields.amount);
    if (!this.keypad.isValid || (isUnchanged && this.#counter.receipts.showsAsUnbooked(this.purchase))) return;
    const write = this.#sale();
    const scan = this.#refusal ? undefined : this.#scan;
    this.#counter.receipts.send({ ...write, refusal: this.#refusal || word("app-left-unbooked"), scan });
  }

  /** @param {Receipt} receipt has a new state */
  hear({ person, state }) {
    const { customer } = this.#scan;
    if (state !== "done" || !customer || person !== customer.person) return;
    this.#scan.customer = { ...customer, balance: undefined, note: undefined, items: [], full: undefined };
    this.#draw();
    this.#read();
  }

  get #fields() {
    const { desk, customer } = this.#scan;
    return { desk: customer?.desk ?? desk.id, card: customer?.card ?? "" };
  }

  get #name() {
    const { who, customer } = this.#scan;
    return customer ? (customer.name ?? this.#address) : asShown(who);
  }

  /** Until Leat has answered, only the list of matches may have the address. */
  get #address() {
    const { customer, listedAddress } = this.#scan;
    return (!customer?.isComplete && listedAddress) || (customer?.address ?? "");
  }

  get #cards() {
    return new PlasticCards(this.#counter.receipts, this.#fields, `${this.#scan.customer?.plastic} · ${this.#name}`);
  }

  /**
   * Asks whether a blank card is for the member who was on the screen. Anything else has been refused already.
   * @param {Failure} failure
   */
  async #offerAsBlank({ refusal }) {
    const before = this.#before;
    if (!before || !MAY_BE_BLANK.includes(refusal.error) || !this.keypad.isEmpty) return undefined;
    const offer = await before.offer(this.#scan.who, this.#open.signal).catch(() => undefined);
    // Once the card is theirs, the refusal behind the question is no longer true.
    return offer && (() => before.askToGive(offer, () => this.#counter.turnAway("", "")));
  }

  async #identify() {
    const { signal } = this.#open;
    const scan = this.#scan;
    const attempt = async () => {
      const fields = { who: scan.who, desk: scan.desk.id, shop: scan.desk.shopId, age: secondsSince(scan.since) };
      const isKnown = () => Boolean(scan.customer?.person || scan.customer?.isComplete);
      if (!isKnown()) scan.customer = await call("scan", { ...fields, brief: true }, signal);
      this.#draw();
      this.#quoteSoon();
      return isKnown();
    };
    try {
      await keepTrying(attempt, signal, () => this.#sayUnanswered());
    } catch (error) {
      const ask = await this.#offerAsBlank(asFailure(error));
      if (signal.aborted) return;
      this.#refuse(asFailure(error), Boolean(ask));
      return this.keypad.isEmpty && ask?.();
    }
    if (scan.customer?.person && !signal.aborted) this.#read();
  }

  async #read() {
    this.#reading.abort();
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    let brief = true;
    const attempt = async () => {
      /** @type {Customer} */
      const customer = await call("customer", { ...this.#fields, brief }, signal);
      brief = customer.balance === undefined;
      this.#scan.customer = { ...customer, name: customer.name ?? this.#scan.customer?.name ?? null };
      this.#draw();
      this.#offerShown(customer);
      return customer.isComplete;
    };
    try {
      await keepTrying(attempt, signal);
    } catch (error) {
      this.#refuse(asFailure(error));
    }
  }

  #sayUnanswered() {
    if (this.#refusal || this.#note.hasChildNodes() || this.#scan.customer?.isComplete) return;
    fill(this.#note, word(this.#scan.customer ? "app-balance-to-come" : "app-scan-kept"));
  }

  /**
   * @param {Failure} failure
   * @param {boolean} [isOffered] as a blank card, whose question a search would close
   */
  #refuse({ message, refusal }, isOffered) {
    const mayBeSought = !isOffered && UNKNOWN.includes(refusal.error);
    buzz("error");
    if (this.keypad.isEmpty && !this.#scan.customer)
      return this.#counter.turnAway(this.#scan.who, message, mayBeSought);
    if (refusal.customer) this.#scan.who = refusal.customer;
    this.#bar(message);
  }

  #runOut() {
    this.#bar(word("app-scan-ran-out"));
  }

  /** @param {string} cause */
  #bar(cause) {
    this.end();
    this.#refusal = cause;
    this.keypad.bar();
    this.counts.bar();
    this.#draw();
  }

  #draw() {
    const { name, balance, note, items = [], full, takesPaper, plastic } = this.#scan.customer ?? {};
    const shop = this.#counter.shopOf(this.#fields.desk);
    const details = [balance && make("b", {}, balance), name && this.#address, shop].filter(Boolean);
    const line = make("p", {}, ...details.flatMap((each, place) => (place ? [" · ", each] : [each])));
    fill(this.#who, make("h1", { className: name ? "" : "long" }, this.#name), line);
    fill(this.#full, ...(full && !this.#refusal ? this.#fullCard(full) : []));
    if (!this.#refusal) {
      const paper = takesPaper && button("", () => this.#askAboutPaper(), make("b", {}, word("button-paper")));
      const cards = plastic && iconButton("card", plastic, () => this.#cards.list(this.#open.signal));
      if (cards && this.#head.childElementCount === 2) this.#who.after(cards);
      fill(this.#note, note);
      return void fill(this.#items, ...items.map((item) => this.#chip(item)), paper);
    }
    const again = () => (this.keypad.isValid ? this.#counter.askWhose(this.#amount) : this.#counter.leave());
    fill(this.#note, make("p", { className: "problem", role: "alert" }, this.#refusal));
    fill(this.#items, button("soft", again, word("app-enter-again")));
  }

  /** @param {FullCard} full */
  #fullCard({ text, title, label, item }) {
    const redeem = () => this.#track("free", { item }, title, true);
    return [...rich(text), button("main", redeem, shorten(label))];
  }

  async #askAboutPaper() {
    const carryOver = (/** @type {string} */ amount) => this.#track("carry", { amount }, word("button-paper"), false);
    try {
      askAboutPaper(await call("paper", this.#fields, this.#open.signal), carryOver);
    } catch (error) {
      toastFailure(error, this.#open.signal);
    }
  }

  /**
   * Sends a write for this customer, and shows what becomes of it.
   * @param {string} name
   * @param {import("./types").Fields} own
   * @param {string} title
   * @param {boolean} isForNow
   */
  #track(name, own, title, isForNow) {
    const { receipts } = this.#counter;
    const fields = { ...this.#fields, ...own };
    receipts.track(receipts.send({ call: name, fields, label: `${title} · ${this.#name}`, isForNow }));
  }

  /** @param {Item} item */
  #chip(item) {
    const title = make("b", {}, shorten(item.title));
    return button(item.label ? "waiting" : "", () => this.#choose(item), title, make("small", {}, item.note));
  }

  /** @param {Customer} customer */
  #offerShown({ items }) {
    const shown = items.find((each) => each.wasShown);
    if (!shown || this.#hasOfferedShown) return;
    this.#hasOfferedShown = true;
    if (this.keypad.isEmpty && !sheet.isOpen()) this.#choose(shown);
  }

  #quoteSoon() {
    clearTimeout(this.#timers.quote);
    if (!this.keypad.isValid || !this.#scan.customer || this.#refusal) return;
    this.#timers.quote = setTimeout(() => this.#quote(), QUOTE_MS);
  }

  async #quote() {
    const { typed, fields } = this.keypad;
    try {
      const { earns } = await call("quote", { ...this.#fields, ...fields }, this.#open.signal);
      if (typed === this.keypad.typed) this.keypad.say(make("b", {}, earns));
    } catch (error) {
      const { passes, message, refusal } = asFailure(error);
      if (passes || typed !== this.keypad.typed) return;
      // Leat may refuse to calculate and still book. Whatever the bot itself refuses, it would refuse again.
      if (refusal.error.startsWith("leat-")) this.keypad.say(message);
      else this.keypad.refuse(message);
    }
  }

  /** @returns {Write} */
  #sale() {
    const { who, desk, since, customer } = this.#scan;
    const { fields, shown } = this.keypad;
    const instead = this.#unbooked?.instead;
    const whose = customer ? this.#fields : { who, desk: desk.id, shop: desk.shopId };
    return {
      call: "sale",
      key: this.#key,
      label: `${shown} · ${this.#name}`,
      fields: { ...whose, ...fields, scan_age: secondsSince(since), instead, about: instead },
      sale: this.#amount,
    };
  }

  #sell() {
    // A timer does not run while the phone sleeps.
    if (secondsSince(this.#scan.since) > this.#counter.scanSeconds) return this.#runOut();
    buzz("light");
    const { receipts } = this.#counter;
    this.#unbooked ??= receipts.unbooked.find((each) => this.#isTypedAnew(each))?.sale;
    receipts.send(this.#sale());
    this.#counter.leave();
  }

  /**
   * Says whether the keypad holds an amount that was just set aside for this same customer.
   * @param {Request} request
   */
  #isTypedAnew({ sale, scan, since }) {
    const { who, customer } = this.#scan;
    const isTheirs = (who && who === scan?.who) || (customer?.person && customer.person === scan?.customer?.person);
    return isTheirs && sale?.amount === this.keypad.fields.amount && secondsSince(since) < this.#counter.scanSeconds;
  }

  /** @param {Item} chosen */
  async #choose({ call: name, item, title, note, label, warning }) {
    const { receipts } = this.#counter;
    const fields = { ...this.#fields, item };
    const write = { call: name, fields, label: `${title} · ${this.#name}`, key: newKey(), isForNow: true };
    if (label) {
      const question = [make("h2", {}, title), make("p", {}, `${note} · ${this.#name}`), make("p", {}, warning)];
      return sheet.ask(question, label, () => receipts.track(receipts.send(write)));
    }
    this.#items.inert = true;
    try {
      /** @type {Offer} */
      const offer = await call("offer", fields, this.#open.signal);
      const spend = () => receipts.track(receipts.send({ ...write, call: "spend", key: offer.offer }));
      sheet.ask(rich(offer.text), offer.label, spend);
    } catch (error) {
      toastFailure(error, this.#open.signal);
    }
    this.#items.inert = false;
  }
}
