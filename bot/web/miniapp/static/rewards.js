// The card's other two tabs: rewards, and the wallet.

import { asFailure, call } from "./api.js";
import { button, make, picture, toast } from "./dom.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Reward, Wallet } from "./types" */
/** @import { Receipts } from "./receipts.js" */

/** @param {Reward} reward */
const progress = ({ progress: value, note }) => value !== null && make("progress", { value, ariaLabel: note });

/**
 * @param {Receipts} receipts
 * @param {() => void} refresh
 */
export async function rewardsTab(receipts, refresh) {
  /** @param {Reward} listed */
  async function open({ item }) {
    /** @type {Reward} */
    let reward;
    try {
      reward = await call("reward", { item });
    } catch (error) {
      return toast(asFailure(error).message);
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
    sheet.ask(about, label, () => receipts.track(receipts.send("redeem", {}, title, offer), refresh));
  }

  const tile = (/** @type {Reward} */ reward) =>
    button(
      reward.note ? "locked" : "",
      () => open(reward),
      picture(reward.picture),
      make("b", {}, reward.title),
      make("span", { className: "price" }, reward.price),
      progress(reward),
      reward.note && make("small", {}, reward.note),
    );
  /** @type {{ rewards: Reward[] }} */
  const { rewards } = await call("rewards");
  const shelf = make("div", { className: "shelf" }, ...rewards.map(tile));
  shelf.dataset.empty = word("rewards-none");
  return shelf;
}

/**
 * @param {Receipts} receipts
 * @param {() => void} refresh
 */
export async function walletTab(receipts, refresh) {
  const row = (/** @type {Wallet["sections"][0]["items"][0]} */ { title, code, until, item }) =>
    item
      ? button("main", () => receipts.track(receipts.send("answer", { item }, title), refresh), title)
      : make(
          "div",
          { className: "row" },
          make("p", {}, make("b", {}, title), until && make("small", {}, until)),
          make("code", {}, code),
        );
  /** @type {Wallet} */
  const { sections } = await call("wallet");
  const parts = sections.flatMap(({ heading, items }) => [make("h2", {}, heading), ...items.map(row)]);
  const wallet = make("div", { className: "wallet" }, ...parts);
  wallet.dataset.empty = word("wallet-empty");
  return wallet;
}
