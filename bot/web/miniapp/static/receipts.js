// A screen's operations: what the bot has said of each, and the requests that it has yet to answer.

import { button, fill, make, rich, settle } from "./dom.js";
import { buzz } from "./host.js";
import { newKey, Requests } from "./requests.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Fields, Receipt, Request } from "./types" */

/** @type {Partial<Record<Receipt["state"], "success" | "warning" | "error">>} */
const FEEL = {
  done: "success",
  refused: "error",
  cancelled: "error",
  asking: "warning",
  held: "warning",
  unknown: "warning",
};

export class Receipts {
  list = make("div", { className: "receipts", role: "log" });
  /** @type {(receipt: Receipt) => void} for a state that is new while the page is open */
  onNews = () => {};
  /** @type {(request: Request, receipt?: Receipt) => void} for the bot's answer, which is a receipt or a refusal */
  onAnswer = () => {};
  /** @type {(receipt: Receipt) => boolean} */
  isListed = () => true;

  /** @type {Map<string, Receipt>} */
  #known = new Map();
  /** @type {Map<string, HTMLElement>} */
  #drawn = new Map();
  /** @type {{ key: string, node: HTMLElement } | undefined} */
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
      if (request.refusal && this.#requests.waiting.has(request.key)) buzz("error");
      if (receipt || request.refusal) this.onAnswer(request, receipt);
      this.#draw();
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
    this.#draw();
  }

  /**
   * @param {string} name
   * @param {Fields} fields
   * @param {string} label what to show until the bot has answered
   */
  send(name, fields, label, key = newKey()) {
    this.#requests.add(name, fields, label, key);
    return key;
  }

  /**
   * Shows in the sheet what becomes of a request.
   * @param {string} key
   * @param {() => void} then
   */
  track(key, then) {
    this.#tracked = { key, node: make("div", { role: "status" }) };
    this.#draw();
    sheet.tell([this.#tracked.node], () => {
      this.#tracked = undefined;
      const request = this.#requests.waiting.get(key);
      if (request?.refusal) this.#requests.remove(request);
      then();
    });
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
    this.onNews(receipt);
  }

  #draw() {
    const waiting = [...this.#requests.waiting.values()].filter(({ key }) => !this.#answerTo(key)).reverse();
    const receipts = [...this.#known.values()].filter(this.isListed).sort((one, other) => other.at - one.at);
    const nodes = [...waiting.map((each) => this.#request(each, true)), ...receipts.map((each) => this.#receipt(each))];
    // What has not changed keeps its element, so that focus stays and a screen reader reads only the news.
    this.#drawn = new Map(nodes.map((node) => [node.outerHTML, this.#drawn.get(node.outerHTML) ?? node]));
    const kept = [...this.#drawn.values()];
    for (const old of [...this.list.children]) if (!kept.some((node) => node === old)) old.remove();
    for (const [place, node] of kept.entries()) {
      if (this.list.children[place] !== node) this.list.insertBefore(node, this.list.children[place] ?? null);
    }
    if (!this.#tracked) return;
    const { key, node } = this.#tracked;
    const [receipt, request] = [this.#answerTo(key), this.#requests.waiting.get(key)];
    fill(node, receipt ? this.#receipt(receipt) : request && this.#request(request, false));
  }

  /**
   * @param {Request} request
   * @param {boolean} canBeDismissed
   */
  #request(request, canBeDismissed) {
    const { label, refusal, tries, key } = request;
    const dismiss = () => this.#requests.remove(request);
    const node = make(
      "article",
      { className: refusal ? "refused" : "sending" },
      make("p", {}, refusal ? "❌ " : "⏳ ", make("b", {}, label)),
      make("p", {}, refusal ?? word(tries > 1 ? "app-retrying" : "app-sending")),
      refusal && canBeDismissed && make("div", { className: "choices" }, button("soft", dismiss, word("app-ok"))),
    );
    node.dataset.key = key;
    return node;
  }

  /** @param {Receipt} receipt */
  #receipt(receipt) {
    const isBusy = [...this.#requests.waiting.values()].some(
      (each) => each.fields.about === receipt.ref && !each.refusal,
    );
    const choice = (/** @type {Receipt["buttons"][0]} */ each) => {
      const style = /^(yes|agree):/.test(each.item) ? "main" : "soft";
      const node = button(style, () => this.#tap(receipt, each), each.label);
      return Object.assign(node, { disabled: isBusy, value: each.item });
    };
    const choices = receipt.buttons.length > 0 && make("div", { className: "choices" }, ...receipt.buttons.map(choice));
    const className = receipt.undone ? "undone" : receipt.state;
    const lines = rich(receipt.text);
    // Undo fits beside the reference, which keeps more of the shift in sight.
    const foot = choices && receipt.state === "done" ? make("footer", {}, lines.pop(), choices) : choices;
    return make("article", { className }, make("div", {}, ...lines), foot);
  }

  /**
   * @param {Receipt} receipt
   * @param {Receipt["buttons"][0]} choice
   */
  #tap(receipt, { label, item }) {
    const send = () => this.send(this.#buttonCall, { item, about: receipt.ref }, `${label} · ${receipt.ref}`);
    settle();
    if (!item.startsWith("undo:")) return void send();
    // The list moves as news comes in, so the finger may have met another receipt than the eye.
    sheet.ask(rich(receipt.text), label, () => {
      sheet.close();
      send();
    });
  }
}
