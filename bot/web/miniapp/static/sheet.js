// The one dialog, which slides up over a screen.

import { button, fill, make, settle } from "./dom.js";
import { word } from "./words.js";

/** @import { Child } from "./dom.js" */

const content = make("div", { id: "sheet", tabIndex: -1 });
const dialog = make("dialog", {}, content);
dialog.setAttribute("aria-labelledby", content.id);
document.body.append(dialog);

/** @type {((wasRead: boolean) => void) | undefined} */
let afterwards;

dialog.addEventListener("click", ({ target }) => target === dialog && close());
dialog.addEventListener("cancel", () => close());

/** @param {boolean} wasRead */
function end(wasRead) {
  const then = afterwards;
  afterwards = undefined;
  then?.(wasRead);
}

/**
 * @param {Child[]} children
 * @param {Child[]} buttons stay in view under a long text
 * @param {(wasRead: boolean) => void} [then] runs when it goes, and hears whether the reader closed it
 */
export function show(children, buttons, then) {
  end(false);
  afterwards = then;
  fill(content, ...children, make("div", { className: "answers" }, ...buttons));
  if (!dialog.open) dialog.showModal();
  // The dialog would focus its first button, and scroll to it.
  content.focus({ preventScroll: true });
  dialog.scrollTop = 0;
  settle();
}

export const isOpen = () => dialog.open;

/** @param {Node} node */
export const holds = (node) => dialog.open && content.contains(node);

/** @param {boolean} wasRead is false when something else takes the screen */
export function close(wasRead = true) {
  if (!dialog.open) return;
  dialog.close();
  settle();
  end(wasRead);
}

/** @param {string} className */
export const closer = (className, label = "app-ok") => button(className, () => close(), word(label));

/**
 * @param {Child[]} question
 * @param {string} label
 * @param {() => void} goAhead
 */
export function ask(question, label, goAhead) {
  show(question, [button("main", goAhead, label), closer("quiet", "button-cancel")]);
}

/** @param {Child[]} children */
export const tell = (children) => show(children, [closer("main")]);
