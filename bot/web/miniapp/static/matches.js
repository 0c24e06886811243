// The search by name or phone number, and the list from which the employee picks a member.

import { asFailure, call, toastFailure } from "./api.js";
import { button, make } from "./dom.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { Customer, Desk, Found, Match } from "./types" */

/** What may be a card's number waits no longer for the search, because its keypad works without the bot. */
const CARD_MS = 2500;

/** @param {string} who */
export const mayBeAName = (who) => /\p{L}/u.test(who) && !/[\d@]|:\/\//.test(who);

/** @param {string} who */
export const mayBeAPhone = (who) => !/[\p{L}@]/u.test(who) && who.replace(/\D/g, "").length >= 6;

/** @param {string} who */
const looksLikeACode = (who) => /^([\d -]+|[A-Z-]+)$/.test(who);

/**
 * A refusal, or the lack of an answer, comes as the note of an empty list.
 * @param {string} who
 * @param {Desk} desk
 * @returns {Promise<Found>}
 */
export async function search(who, desk) {
  const attempt = new AbortController();
  if (looksLikeACode(who)) setTimeout(() => attempt.abort(), CARD_MS);
  try {
    return await call("find", { who, desk: desk.id }, attempt.signal);
  } catch (error) {
    const failure = asFailure(error);
    const mayBeACode = failure.passes && looksLikeACode(who);
    return { matches: [], note: mayBeACode ? "" : failure.alone, mayBeACode };
  }
}

/**
 * @param {Found} found
 * @param {Desk} desk
 * @param {(member: { customer: Customer, listedAddress: string }) => void} picked
 */
export function offer({ matches, note }, desk, picked) {
  const list = make("div", { className: "matches" });
  const pick = async (/** @type {string} */ item, /** @type {string} */ listedAddress) => {
    list.inert = true;
    try {
      const customer = await call("pick", { item, desk: desk.id });
      if (sheet.holds(list)) picked({ customer, listedAddress });
    } catch (error) {
      toastFailure(error);
    }
    list.inert = false;
  };
  const row = (/** @type {Match} */ { item, name, address, visit }) =>
    button("", () => pick(item, address), make("b", {}, name), make("small", {}, `${address} · ${visit}`));
  list.append(...matches.map(row));
  const head = [make("h2", {}, word("app-pick")), make("p", { className: "note" }, note)];
  sheet.show([...head, list], [sheet.closer("quiet", "button-cancel")]);
}
