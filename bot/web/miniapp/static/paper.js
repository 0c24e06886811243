// Asks how many stamps are on a customer's paper card.

import { button, make, rich } from "./dom.js";
import * as sheet from "./sheet.js";
import { word } from "./words.js";

/** @import { PaperQuestion } from "./types" */

/**
 * @param {PaperQuestion} question
 * @param {(count: string) => void} carryOver
 */
export function askAboutPaper(question, carryOver, most = question.most) {
  const numbers = Array.from({ length: most }, (_, place) => String(place + 1));
  const grid = make("div", { className: "numbers" }, ...numbers.map((each) => button("", () => carryOver(each), each)));
  const more = button("soft", () => askAboutPaper(question, carryOver, 2 * most), word("button-more"));
  sheet.show([...rich(question.text), grid], [most === question.most && more, sheet.closer("quiet", "button-cancel")]);
}
