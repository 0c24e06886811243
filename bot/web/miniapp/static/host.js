// Telegram around the page. Until its script has loaded, everything but the scanner and the haptics works without it.

const SCRIPT_MS = 1000;

/** @type {typeof window.Telegram.WebApp | undefined} */
let app;
/** @type {(() => void) | undefined} */
let onBack;
let asksBeforeClosing = false;

/** @param {string} version */
const has = (version) => app?.isVersionAtLeast(version) ?? false;

const launchData = new URLSearchParams(location.hash.slice(1)).get("tgWebAppData");

export const initData = () => launchData || app?.initData || "";

/** Desktops and browsers accept the request and never answer it. */
export const canScan = () => has("6.4") && ["android", "ios"].includes(app?.platform ?? "");

function setScheme() {
  const ownScheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  document.documentElement.dataset.scheme = app?.colorScheme ?? ownScheme;
}

function adopt() {
  app = window.Telegram?.WebApp;
  setScheme();
  app?.onEvent("themeChanged", setScheme);
  app?.ready();
  app?.expand();
  if (has("6.1")) app?.setHeaderColor("secondary_bg_color");
  if (has("6.1")) app?.BackButton.onClick(() => onBack?.());
  if (has("7.7")) app?.disableVerticalSwipes();
  setBack(onBack);
  askBeforeClosing(asksBeforeClosing);
}

/** Settles when the script has loaded or failed, which may be never. The page's own loading does not wait for it. */
export const loaded = new Promise((resolve) => {
  addEventListener("load", () => {
    const script = document.createElement("script");
    script.src = document.documentElement.dataset.script ?? "";
    script.onload = () => resolve(adopt());
    script.onerror = resolve;
    document.head.append(script);
  });
});

/** Waits briefly for the script, so that the first screen usually has its theme and its scanner. */
export function begin() {
  setScheme();
  return Promise.race([loaded, new Promise((resolve) => setTimeout(resolve, SCRIPT_MS))]);
}

/** Without the fragment of the page's address, only the script can say who opened the page. */
export const needsScript = !launchData;

/** @type {((text: string) => void) | undefined} */
let onScanned;

/**
 * @param {string} hint
 * @param {(text: string) => void} then is called once, although the scanner reports a code for as long as it sees it
 */
export function scan(hint, then) {
  const report = (/** @type {string} */ text) => {
    const waiting = onScanned;
    onScanned = undefined;
    waiting?.(text);
    return true;
  };
  onScanned = then;
  // Telegram's script refuses a second scanner, and before 7.7 it never hears that the first was closed.
  app?.closeScanQrPopup();
  app?.showScanQrPopup({ text: hint.slice(0, 64) }, report);
}

/** @param {"light" | "success" | "warning" | "error"} kind */
export function buzz(kind) {
  if (!has("6.1")) return;
  if (kind === "light") app?.HapticFeedback.impactOccurred(kind);
  else app?.HapticFeedback.notificationOccurred(kind);
}

/** @param {(() => void) | undefined} action without one, the phone's Back closes the app */
export function setBack(action) {
  onBack = action;
  if (has("6.1")) app?.BackButton[action ? "show" : "hide"]();
}

/** @param {boolean} asks */
export function askBeforeClosing(asks) {
  asksBeforeClosing = asks;
  if (has("6.2")) app?.[asks ? "enableClosingConfirmation" : "disableClosingConfirmation"]();
}

/** @param {string} link */
export function openChat(link) {
  if (app) app.openTelegramLink(link);
  else location.assign(link);
}

export const close = () => app?.close();
