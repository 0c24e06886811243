// Draws a customer's stamp card.

import { icon, make } from "./dom.js";

/** @import { Stamps } from "./types" */

const FEWEST_IN_A_ROW = 5;
const MOST_ROWS = 3;
const BETWEEN_STAMPS_MS = 140;

/**
 * @param {Stamps} stamps
 * @param {Stamps | undefined} before is the card that was in view, if the balance has risen since
 */
export function stampCard({ cells, lines }, before) {
  const filled = (/** @type {Stamps["cells"]} */ listed) => listed.filter((each) => each === "filled").length;
  const had = before ? filled(before.cells) : filled(cells);
  // A card with no more stamps than the one before is a new card, on which every stamp is new.
  const old = before && had >= filled(cells) ? 0 : had;
  const nodes = cells.map((cell, place) => {
    const node = make("span", { className: cell }, cell !== "empty" && icon(cell === "reward" ? "rewards" : "stamp"));
    const turn = filled(cells.slice(0, place)) - old;
    node.classList.toggle("reached", cell === "reward" && cells[place - 1] === "filled");
    node.classList.toggle("new", cell === "filled" && turn >= 0);
    node.style.animationDelay = `${Math.max(0, turn) * BETWEEN_STAMPS_MS}ms`;
    return node;
  });
  const grid = make("div", { className: "stamps", ariaHidden: "true" }, ...nodes);
  const rows = Math.min(MOST_ROWS, Math.max(1, Math.floor(cells.length / FEWEST_IN_A_ROW)));
  grid.style.setProperty("--across", String(Math.ceil(cells.length / rows)));
  return [grid, ...lines.map((line) => make("p", {}, line))];
}
