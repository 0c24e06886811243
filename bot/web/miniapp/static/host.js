// Telegram around the page. Should its script not load, everything but the scanner and the haptics still works.

/** @type {typeof window.Telegram.WebApp | undefined} */
const app = window.Telegram?.WebApp;

/** @param {string} version */
const has = (version) => app?.isVersionAtLeast(version) ?? false;

export const initData = app?.initData || new URLSearchParams(location.hash.slice(1)).get("tgWebAppData") || "";

/** Desktops and browsers accept the request and never answer it. */
export const canScan = has("6.4") && ["android", "ios"].includes(app?.platform ?? "");

export function begin() {
  const setScheme = () => {
    document.documentElement.dataset.scheme = app?.colorScheme ?? "light";
  };
  setScheme();
  app?.onEvent("themeChanged", setScheme);
  app?.ready();
  app?.expand();
  if (has("6.1")) app?.setHeaderColor("secondary_bg_color");
  if (has("7.7")) app?.disableVerticalSwipes();
}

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

/** @type {(() => void) | undefined} */
let onBack;
if (has("6.1")) app?.BackButton.onClick(() => onBack?.());

/** @param {(() => void) | undefined} action without one, the phone's Back closes the app */
export function setBack(action) {
  onBack = action;
  if (has("6.1")) app?.BackButton[action ? "show" : "hide"]();
}

/** @param {boolean} asks */
export function askBeforeClosing(asks) {
  if (has("6.2")) app?.[asks ? "enableClosingConfirmation" : "disableClosingConfirmation"]();
}

/** @param {string} link */
export function openChat(link) {
  if (!app) return location.assign(link);
  app.openTelegramLink(link);
  app.close();
}
