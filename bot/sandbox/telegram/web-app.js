// Stands in for Telegram's script for Mini Apps: the part that our page uses, over the same events and as strict.

(() => {
  const launch = new URLSearchParams(location.hash.slice(1));
  const version = launch.get("tgWebAppVersion") ?? "6.0";
  const handlers = { themeChanged: [], backButtonClicked: [] };
  let onScanned = null;

  function post(eventType, eventData = "") {
    if (window.TelegramWebviewProxy) TelegramWebviewProxy.postEvent(eventType, JSON.stringify(eventData));
    else parent.postMessage(JSON.stringify({ eventType, eventData }), "*");
  }

  function isVersionAtLeast(wanted) {
    const [[major, minor], [wantedMajor, wantedMinor]] = [version, wanted].map((each) => each.split(".").map(Number));
    return major === wantedMajor ? minor >= wantedMinor : major > wantedMajor;
  }

  function since(wanted, eventType, eventData) {
    if (!isVersionAtLeast(wanted)) throw Error("WebAppMethodUnsupported");
    post(`web_app_${eventType}`, eventData);
  }

  function setTheme(theme) {
    const [red, green, blue] = (theme.bg_color ?? "#ffffff").match(/\w\w/g).map((part) => Number.parseInt(part, 16));
    WebApp.colorScheme = red + green + blue < 360 ? "dark" : "light";
    for (const [name, colour] of Object.entries(theme)) {
      document.documentElement.style.setProperty(`--tg-theme-${name.replaceAll("_", "-")}`, colour);
    }
    for (const handler of handlers.themeChanged) handler();
  }

  function receiveEvent(eventType, eventData) {
    if (eventType === "theme_changed") setTheme(eventData.theme_params);
    if (eventType === "back_button_pressed") for (const handler of handlers.backButtonClicked) handler();
    if (eventType === "scan_qr_popup_closed") onScanned = null;
    if (eventType === "qr_text_received" && onScanned?.(eventData.data)) WebApp.closeScanQrPopup();
  }

  const feel = (eventData) => since("6.1", "trigger_haptic_feedback", eventData);
  const WebApp = {
    initData: launch.get("tgWebAppData") ?? "",
    platform: launch.get("tgWebAppPlatform") ?? "unknown",
    isVersionAtLeast,
    onEvent: (name, handler) => handlers[name].push(handler),
    ready: () => post("web_app_ready"),
    expand: () => post("web_app_expand"),
    close: () => post("web_app_close"),
    setHeaderColor: (key) => since("6.1", "set_header_color", { color_key: key }),
    disableVerticalSwipes: () => since("7.7", "setup_swipe_behavior", { allow_vertical_swipe: false }),
    enableClosingConfirmation: () => since("6.2", "setup_closing_behavior", { need_confirmation: true }),
    disableClosingConfirmation: () => since("6.2", "setup_closing_behavior", { need_confirmation: false }),
    openTelegramLink: (link) => since("6.1", "open_tg_link", { path_full: link.replace("https://t.me", "") }),
    showScanQrPopup({ text }, callback) {
      if (onScanned) throw Error("WebAppScanQrPopupOpened");
      if (text.length > 64) throw Error("WebAppScanQrPopupParamInvalid");
      onScanned = callback;
      since("6.4", "open_scan_qr_popup", { text });
    },
    closeScanQrPopup() {
      onScanned = null;
      since("6.4", "close_scan_qr_popup");
    },
    BackButton: {
      onClick: (handler) => handlers.backButtonClicked.push(handler),
      show: () => since("6.1", "setup_back_button", { is_visible: true }),
      hide: () => since("6.1", "setup_back_button", { is_visible: false }),
    },
    HapticFeedback: {
      impactOccurred: (style) => feel({ type: "impact", impact_style: style }),
      notificationOccurred: (type) => feel({ type: "notification", notification_type: type }),
    },
  };

  window.Telegram = { WebApp, WebView: { receiveEvent } };
  // In a frame, the real script adds a style element and fills it with what Telegram Web sends.
  const style = parent === window ? null : document.head.appendChild(document.createElement("style"));
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || source === window) return;
    const { eventType, eventData } = JSON.parse(data);
    if (eventType === "set_custom_style") style.innerHTML = eventData;
    else receiveEvent(eventType, eventData);
  });
  if (style) post("iframe_ready", { reload_supported: true });
  setTheme(JSON.parse(launch.get("tgWebAppThemeParams") ?? "{}"));
})();
