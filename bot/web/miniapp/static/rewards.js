// The card's other two tabs: rewards, and the wallet.

import { call, toastFailure } from "./api.js";
import { button, icon, make, picture, qrCode, shorten } from "./dom.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Held, Reward, Wallet } from "./types" */
/** @import { Receipts } from "./receipts.js" */

/** @type {{ code?: string, node: HTMLElement } | undefined} is a QR code in the sheet, which goes once it is used */
let onShow;

/** @param {Reward} reward */
const progress = ({ progress: value, note }) => value !== null && make("progress", { value, ariaLabel: note });

/**
 * @param {Receipts} receipts
 * @param {() => void} refresh
 * @param {AbortSignal} signal
 */
export async function rewardsTab(receipts, refresh, signal) {
  /** @param {Reward} listed */
  async function open({ item }) {
    /** @type {Reward} */
    let reward;
    try {
      reward = await call("reward", { item });
    } catch (error) {
      return toastFailure(error);
    }
    const { title, price, description, note, offer, label } = reward;
    const about = [
      reward.picture && picture(reward.picture),
      make("h2", {}, title, " · ", make("span", {}, price)),
      description && make("p", { className: "description" }, description),
      progress(reward),
      make("p", {}, note),
    ];
    if (!offer || !label) return sheet.tell(about);
    const redeem = { call: "redeem", fields: {}, label: title, key: offer, isForNow: true };
    sheet.ask(about, label, () => receipts.track(receipts.send(redeem), refresh));
  }

  const tile = (/** @type {Reward} */ reward) =>
    button(
      reward.note ? "locked" : "",
      () => open(reward),
      picture(reward.picture),
      make("b", {}, shorten(reward.title)),
      make("span", { className: "price" }, reward.price),
      progress(reward),
      reward.note && make("small", {}, reward.note),
    );
  /** @type {{ rewards: Reward[] }} */
  const { rewards } = await call("rewards", undefined, signal);
  const shelf = make("div", { className: "shelf" }, ...rewards.map(tile));
  shelf.dataset.empty = word("rewards-none");
  return { node: shelf, isComplete: true };
}

/**
 * @param {Receipts} receipts
 * @param {() => void} refresh
 * @param {AbortSignal} signal
 */
export async function walletTab(receipts, refresh, signal) {
  const row = (/** @type {Held} */ { title, code, until, item, qr }) => {
    const claim = { call: "answer", fields: { item: item ?? "" }, label: title };
    if (item) return button("main", () => receipts.track(receipts.send(claim), refresh), title);
    const parts = [make("p", {}, make("b", {}, title), until && make("small", {}, until)), make("code", {}, code)];
    if (!qr) return make("div", { className: "row" }, ...parts);
    const show = () => {
      const node = make("div", { className: "code" }, qrCode(qr, title), make("code", {}, code));
      node.append(make("small", {}, word("app-show")));
      onShow = { code, node };
      sheet.tell([make("h2", {}, title), node]);
    };
    return button("row", show, ...parts, icon("scan"));
  };
  /** @type {Wallet} */
  const { sections, note } = await call("wallet", undefined, signal);
  const isHeld = sections.some(({ items }) => items.some(({ code }) => code === onShow?.code));
  if (onShow && sheet.holds(onShow.node) && !isHeld && !note) sheet.close();
  const parts = sections.flatMap(({ heading, items }) => [make("h2", {}, heading), ...items.map(row)]);
  const wallet = make("div", { className: "wallet" }, note && make("p", { className: "note" }, note), ...parts);
  wallet.dataset.empty = word("wallet-empty");
  return { node: wallet, isComplete: !note };
}
