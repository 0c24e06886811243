// The one dialog, which slides up over a screen.

import { button, fill, make, settle } from "./dom.js";
import { word } from "./words.js";

/** @import { Child } from "./dom.js" */

const content = make("div", { id: "sheet" });
const dialog = make("dialog", { onclick: ({ target }) => target === dialog && close() }, content);
dialog.setAttribute("aria-labelledby", content.id);
document.body.append(dialog);

/** @type {(() => void) | undefined} */
let afterwards;

dialog.addEventListener("cancel", close);

/** @param {Child[]} children */
export function show(...children) {
  afterwards = undefined;
  fill(content, ...children);
  if (!dialog.open) dialog.showModal();
  settle();
}

export const isOpen = () => dialog.open;

export function close() {
  const then = afterwards;
  afterwards = undefined;
  dialog.close();
  settle();
  then?.();
}

/**
 * @param {Child[]} question
 * @param {string} label
 * @param {() => void} goAhead
 */
export function ask(question, label, goAhead) {
  show(...question, button("main", goAhead, label), button("quiet", close, word("button-cancel")));
}

/**
 * @param {Child[]} children
 * @param {() => void} [then] runs when it is closed
 */
export function tell(children, then) {
  show(...children, button("main", close, word("app-ok")));
  afterwards = then;
}
