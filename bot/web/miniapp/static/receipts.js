// A screen's operations: what the bot has said of each, and the requests that it has yet to answer.

import * as articles from "./articles.js";
import { make, rich, settle, toast } from "./dom.js";
import { buzz } from "./host.js";
import { Requests } from "./requests.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Choice, Concern, Receipt, Request, Write } from "./types" */

/** @type {Partial<Record<Receipt["state"], "success" | "warning" | "error">>} */
const FEEL = {
  done: "success",
  refused: "error",
  cancelled: "error",
  asking: "warning",
  held: "warning",
  unknown: "warning",
};
/** The sheet that follows a request has its own way to close, and its customer is still there. */
const NOT_IN_THE_SHEET = /^(seen|back|again):/;

export class Receipts {
  list = make("div", { className: "receipts", role: "log" });
  /** It holds the same articles as the list, but only those that need somebody. */
  concerns = make("div", { className: "receipts" });
  /** @type {(receipt: Receipt) => void} for a state that is new while the page is open */
  onNews = () => {};
  /** @type {(request: Request, receipt: Receipt) => void} for the bot's answer */
  onAnswer = () => {};
  /** @type {(concerns: Concern[]) => void} the most pressing first */
  onConcerns = () => {};
  /** @type {(receipt: Receipt) => void} for one whose end the reader has seen */
  onSeen = () => {};
  /** @type {(receipt: Receipt) => boolean} */
  isListed = () => true;
  /** @type {Record<string, (receipt: Receipt) => void>} for the buttons that the screen answers itself */
  ownButtons = { seen: (receipt) => this.onSeen(receipt) };
  /** @type {(request: Request) => void} for the button on a sale that was not booked */
  onAgain = () => {};

  /** @type {Map<string, Receipt>} */
  #known = new Map();
  /** @type {{ key: string, node: HTMLElement, closer: HTMLElement } | undefined} */
  #tracked;
  #hasHeard = false;
  #requests;
  #buttonCall;

  /**
   * @param {string} owner
   * @param {string} buttonCall where a tap on a receipt's button goes
   */
  constructor(owner, buttonCall) {
    this.#buttonCall = buttonCall;
    this.#requests = new Requests(owner, (request, receipt) => {
      if (receipt) this.#learn(receipt, true);
      if (receipt) this.onAnswer(request, receipt);
      if (request.refusal && this.#requests.waiting.has(request.key)) buzz("error");
      this.draw();
    });
  }

  resume() {
    this.#requests.resume();
  }

  /** @param {Receipt[]} receipts the latest, newest first */
  hear(receipts) {
    // One that is newer than all of these came with an answer that overtook this list.
    const newest = receipts[0]?.at ?? 0;
    for (const [ref, { at }] of this.#known) {
      if (at <= newest && !receipts.some((each) => each.ref === ref)) this.#known.delete(ref);
    }
    for (const receipt of receipts) this.#learn(receipt, this.#hasHeard);
    this.#hasHeard = true;
    this.draw();
  }

  /**
   * A sale takes the place of earlier attempts at its purchase, so that nothing invites booking it again.
   * @param {Write} write
   */
  send(write) {
    const earlier = this.unbooked.filter(({ sale }) => sale?.purchase === write.sale?.purchase);
    const key = this.#requests.add(write);
    for (const request of earlier) this.forget(request);
    return key;
  }

  /** Lists the sales that are on the phone because they were refused or set aside. */
  get unbooked() {
    return this.#requests.refused.filter(({ sale }) => sale);
  }

  /** @param {string} purchase */
  showsAsUnbooked(purchase) {
    const receipt = this.#known.get(purchase);
    const hasFailed = receipt?.unbooked && this.#aboutReceipt(receipt);
    return Boolean(hasFailed) || this.unbooked.some(({ sale }) => sale?.purchase === purchase);
  }

  /** @param {Request} request */
  forget(request) {
    this.#requests.remove(request);
  }

  /**
   * Shows in the sheet what becomes of a request.
   * @param {string} key
   * @param {() => void} [then]
   */
  track(key, then) {
    const tracked = { key, node: make("div", { role: "status" }), closer: sheet.closer("main") };
    sheet.show([tracked.node], [tracked.closer], (wasRead) => {
      const receipt = this.#answerTo(key);
      const request = this.#requests.waiting.get(key);
      this.#tracked = undefined;
      if (wasRead && receipt?.ended) this.onSeen(receipt);
      if (wasRead && request?.refusal) this.forget(request);
      then?.();
    });
    this.#tracked = tracked;
    this.draw();
  }

  /** @param {string} key */
  #answerTo = (key) => [...this.#known.values()].find((receipt) => receipt.key.endsWith(`:${key}`));

  /**
   * @param {Receipt} receipt
   * @param {boolean} isNews
   */
  #learn(receipt, isNews) {
    const before = this.#known.get(receipt.ref);
    if (before && before.version > receipt.version) return;
    this.#known.set(receipt.ref, receipt);
    if (!isNews || before?.state === receipt.state) return;
    const feel = FEEL[receipt.state];
    if (feel) buzz(feel);
    // A tap that was meant for the sheet as it was must not count as having seen this.
    if (this.#tracked && receipt === this.#answerTo(this.#tracked.key)) settle();
    this.onNews(receipt);
  }

  draw() {
    const waiting = [...this.#requests.waiting.values()].filter((each) => !each.isQuiet && !this.#answerTo(each.key));
    const receipts = [...this.#known.values()].filter(this.isListed).sort((one, other) => other.at - one.at);
    const rows = [
      ...waiting.reverse().map((each) => ({ concern: this.#aboutRequest(each), draw: () => this.#request(each) })),
      ...receipts.map((each) => ({ concern: this.#aboutReceipt(each), draw: () => this.#receipt(each) })),
    ];
    const urgent = rows.filter(({ concern }) => concern?.isUrgent);
    const inOrder = [...urgent, ...rows.filter((row) => !urgent.includes(row))];
    const pressing = inOrder.filter(({ concern }) => concern);
    articles.update(
      this.list,
      inOrder.map((row) => row.draw()),
    );
    articles.update(
      this.concerns,
      pressing.map((row) => row.draw()),
    );
    this.onConcerns(pressing.flatMap(({ concern }) => concern ?? []));
    this.#drawTracked();
  }

  #drawTracked() {
    if (!this.#tracked) return;
    const { key, node, closer } = this.#tracked;
    const receipt = this.#answerTo(key);
    const request = this.#requests.waiting.get(key);
    closer.textContent = word(receipt?.ended || request?.refusal ? "app-ok" : "app-close");
    if (receipt) articles.update(node, [this.#receipt(receipt, true)]);
    else if (request) articles.update(node, [this.#request(request, true)]);
  }

  /**
   * @param {Request} request
   * @returns {Concern | undefined}
   */
  #aboutRequest(request) {
    const isUnderWay = request === this.#requests.underWay;
    if (!request.refusal && isUnderWay && request.tries === 1) return undefined;
    const status = articles.statusOf(request, isUnderWay);
    return { isUrgent: Boolean(request.refusal), head: articles.headOf(request), status };
  }

  /**
   * @param {Receipt} receipt
   * @returns {Concern | undefined}
   */
  #aboutReceipt(receipt) {
    if (!receipt.attention || this.#isSeen(receipt)) return undefined;
    const [head, ...rest] = receipt.text.map((line) => line.map((run) => run.text).join(""));
    return { isUrgent: receipt.attention === "act", head, status: receipt.status ?? rest[0] };
  }

  /** @param {Receipt} receipt */
  #isSeen({ ref }) {
    const isTakenUp = [...this.#requests.waiting.values()].some(({ sale }) => sale?.purchase === ref);
    return isTakenUp || this.#requests.unsent.some(({ call, fields }) => call === "seen" && fields.item === ref);
  }

  /** @param {Request} request */
  #request(request, isTracked = false) {
    /** @type {Choice[]} */
    const choices = [];
    const { refusal, sale, scan } = request;
    const back = scan?.customer && word("app-back", scan.customer.name ?? scan.customer.address);
    const isReplaced = this.#known.get(sale?.instead ?? "")?.isReplaced;
    if (refusal && sale && !isReplaced) choices.push({ label: back ?? word("app-enter-again"), item: "again" });
    if (refusal && !isTracked) choices.push({ label: word("app-ok"), item: "seen" });
    if (this.#requests.canCancel(request)) choices.push({ label: word("app-take-back"), item: "cancel" });
    const onTap = (/** @type {Choice} */ { item }) => {
      settle();
      if (item === "again") this.onAgain(request);
      else if (item === "cancel") this.#askToCancel(request);
      else this.forget(request);
    };
    return articles.forRequest(request, request === this.#requests.underWay, choices, onTap);
  }

  /** @param {Request} request */
  #askToCancel(request) {
    sheet.ask([make("h2", {}, request.label)], word("app-take-back"), () => {
      sheet.close();
      if (!this.#requests.cancel(request)) toast(word("app-sent-meanwhile"));
    });
  }

  /** @param {Receipt} receipt */
  #receipt(receipt, isTracked = false) {
    const isBusy = this.#requests.unsent.some((each) => each.fields.about === receipt.ref);
    const isSeen = this.#isSeen(receipt);
    const isHidden = (/** @type {Choice} */ { item }) =>
      isTracked ? NOT_IN_THE_SHEET.test(item) : isSeen && item.startsWith("seen:");
    const choices = receipt.buttons.filter((each) => !isHidden(each));
    const shown = isSeen ? { ...receipt, attention: undefined } : receipt;
    return articles.forReceipt(shown, choices, (choice) => this.#tap(receipt, choice, isTracked), isBusy);
  }

  /**
   * @param {Receipt} receipt
   * @param {Choice} choice
   * @param {boolean} isTracked
   */
  #tap(receipt, { label, item }, isTracked) {
    const [name] = item.split(":");
    const write = { call: this.#buttonCall, fields: { item, about: receipt.ref }, label: `${label} · ${receipt.ref}` };
    settle();
    if (name in this.ownButtons) return this.ownButtons[name](receipt);
    if (name === "full") {
      return sheet.ask(rich(receipt.text), label, () => this.track(this.send({ ...write, isForNow: true })));
    }
    if (name !== "undo") return void this.send(write);
    // The list moves as news comes in, so the finger may have met another receipt than the eye.
    sheet.ask(rich(receipt.text), label, () => {
      const key = this.send(write);
      this.onSeen(receipt);
      if (isTracked) this.track(key);
      else sheet.close();
    });
  }
}
