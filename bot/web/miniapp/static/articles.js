// Draws receipts, and the requests that have none yet.

import { button, make, qrCode, rich } from "./dom.js";
import { word } from "./words.js";

/** @import { Choice, Receipt, Request } from "./types" */

/**
 * @param {Choice[]} choices
 * @param {(choice: Choice) => void} onTap
 * @param {boolean} isBusy
 */
function buttons(choices, onTap, isBusy) {
  const draw = (/** @type {Choice} */ choice) => {
    const node = button(/^(yes|agree):/.test(choice.item) ? "main" : "soft", () => onTap(choice), choice.label);
    return Object.assign(node, { disabled: isBusy, value: choice.item });
  };
  return choices.length > 0 && make("div", { className: "choices" }, ...choices.map(draw));
}

/**
 * @param {Receipt} receipt
 * @param {Choice[]} choices
 * @param {(choice: Choice) => void} onTap
 * @param {boolean} isBusy
 */
export function forReceipt(receipt, choices, onTap, isBusy) {
  const { time, name, text, qr, attention } = receipt;
  const className = [receipt.undone ? "undone" : receipt.state, attention === "act" && "urgent"].filter(Boolean);
  return make(
    "article",
    { className: className.join(" ") },
    time && make("small", {}, name ? `${time} · ${name}` : time),
    make("div", {}, ...rich(text)),
    qr && make("div", { className: "code" }, qrCode(qr, word("app-show"))),
    buttons(choices, onTap, isBusy),
  );
}

/**
 * Says what has become of a request. Only one that has never left the phone is surely not booked.
 * @param {Request} request
 * @param {boolean} isUnderWay
 */
export function statusOf({ refusal, tries }, isUnderWay) {
  if (refusal) return refusal;
  if (tries === 0) return word("app-kept");
  return word(tries === 1 && isUnderWay ? "app-sending" : "app-retrying");
}

/** @param {Request} request */
export const headOf = ({ refusal, label }) => `${refusal ? "❌" : "⏳"} ${label}`;

/**
 * @param {Request} request
 * @param {boolean} isUnderWay
 * @param {Choice[]} choices
 * @param {(choice: Choice) => void} onTap
 */
export function forRequest(request, isUnderWay, choices, onTap) {
  const node = make(
    "article",
    { className: request.refusal ? "refused urgent" : "sending" },
    make("p", {}, make("b", {}, headOf(request))),
    make("p", {}, statusOf(request, isUnderWay)),
    buttons(choices, onTap, false),
  );
  node.dataset.key = request.key;
  return node;
}

/**
 * What has not changed keeps its element, so that focus stays and a screen reader reads only the news.
 * @param {HTMLElement} list
 * @param {HTMLElement[]} nodes
 */
export function update(list, nodes) {
  const drawn = new Map([...list.children].map((node) => [node.outerHTML, node]));
  const kept = nodes.map((node) => drawn.get(node.outerHTML) ?? node);
  for (const old of [...list.children]) if (!kept.includes(old)) old.remove();
  for (const [place, node] of kept.entries()) {
    if (list.children[place] !== node) list.insertBefore(node, list.children[place] ?? null);
  }
}
