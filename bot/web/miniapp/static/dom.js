// Makes elements. Nothing here or elsewhere parses markup, so names and titles stay text.

/** @import { Qr, Rich } from "./types" */
/** @typedef {Node | string | null | undefined | false} Child */

const SVG = "http://www.w3.org/2000/svg";
const SETTLE_MS = 350;
const TOAST_MS = 6000;
const LONGEST_TITLE = 70;
const ICONS = {
  scan: "M4 8V5a1 1 0 0 1 1-1h3M16 4h3a1 1 0 0 1 1 1v3M20 16v3a1 1 0 0 1-1 1h-3M8 20H5a1 1 0 0 1-1-1v-3M4 12h16",
  close: "M6 6l12 12M18 6L6 18",
  erase: "M9 5h11v14H9l-6-7zM12 9.5l5 5M17 9.5l-5 5",
  card: "M3 6h18v12H3zM3 10h18M7 15h4",
  rewards: "M4 8h16v4H4zM6 12v8h12v-8M12 8v12M12 8C7 8 7 3 10 4c1.5.5 2 4 2 4s.5-3.5 2-4c3-1 3 4-2 4",
  wallet: "M4 7v12h16V8H5a1.5 1.5 0 0 1 0-3h12v3M16 13.5h.5",
  stamp: "M6 12.5l4 4 8-9",
  till: "M6 3h12v18l-3-2-3 2-3-2-3 2zM9 8h6M9 12h6",
};

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} [properties]
 * @returns {HTMLElementTagNameMap[Tag]}
 * @param {Child[]} children
 */
export function make(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/**
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => child || []));
  return parent;
}

/**
 * @param {string} className
 * @param {() => unknown} onclick
 * @param {Child[]} children
 */
export const button = (className, onclick, ...children) =>
  make("button", { type: "button", className, onclick }, ...children);

/**
 * @param {string} className
 * @param {number} size
 * @param {string} outline
 */
function drawing(className, size, outline) {
  const [svg, path] = [document.createElementNS(SVG, "svg"), document.createElementNS(SVG, "path")];
  svg.setAttribute("class", className);
  svg.setAttribute("viewBox", `0 0 ${size} ${size}`);
  path.setAttribute("d", outline);
  return fill(svg, path);
}

/**
 * @param {Qr} qr
 * @param {string} label
 */
export const qrCode = ({ size, path }, label) =>
  Object.assign(drawing("qr", size, path), { role: "img", ariaLabel: label });

/** @param {keyof typeof ICONS} name */
export const icon = (name) => Object.assign(drawing("icon", 24, ICONS[name]), { ariaHidden: "true" });

/**
 * @param {keyof typeof ICONS} name
 * @param {string} label
 * @param {() => unknown} onclick
 */
export const iconButton = (name, label, onclick) =>
  Object.assign(button("round", onclick, icon(name)), { ariaLabel: label });

/** @param {Rich} lines */
export function rich(lines) {
  const run = (/** @type {Rich[0][0]} */ { text, style, link }) =>
    link ? make("a", { href: link, target: "_blank", rel: "noreferrer" }, text) : style ? make(style, {}, text) : text;
  return lines.map((line) => make("p", {}, ...line.map(run)));
}

/** @param {string | null} address */
export function picture(address) {
  const frame = make("span", { className: "picture" }, icon("rewards"));
  if (address)
    frame.append(make("img", { src: address, alt: "", loading: "lazy", onerror: () => fill(frame, icon("rewards")) }));
  return frame;
}

/**
 * Leaves out the middle of a long title, because titles that start alike differ at their ends.
 * @param {string} title
 */
export function shorten(title) {
  const letters = [...title];
  const half = LONGEST_TITLE / 2;
  return letters.length > LONGEST_TITLE ? [...letters.slice(0, half), "…", ...letters.slice(-half)].join("") : title;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

let settling = 0;

/** After a change of view, the second half of a double tap must not hit what has come under the finger. */
export function settle() {
  document.body.classList.add("settling");
  clearTimeout(settling);
  settling = setTimeout(() => document.body.classList.remove("settling"), SETTLE_MS);
}

/** @param {HTMLElement} node is moved to where no open sheet covers it */
export function onTop(node) {
  const parent = document.querySelector("dialog[open]") ?? document.body;
  if (node.parentNode !== parent) parent.append(node);
}

let toasting = 0;

/** @param {string} text nothing takes it away */
export function toast(text) {
  byId("toast").textContent = text;
  if (text) onTop(byId("toast"));
  clearTimeout(toasting);
  if (text) toasting = setTimeout(toast, TOAST_MS, "");
}
