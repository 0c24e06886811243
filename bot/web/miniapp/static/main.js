// Finds out who has opened the page, and shows them the till or their card.

import { asFailure, call, pause } from "./api.js";
import { Card, invitation } from "./card.js";
import { byId, fill, make, settle } from "./dom.js";
import { begin } from "./host.js";
import { Till } from "./till.js";
import { learn } from "./words.js";

/** @import { Screen, Start } from "./types" */

/** @returns {Promise<Start | undefined>} */
async function ask() {
  for (let failures = 1; ; failures++) {
    try {
      return await call("start");
    } catch (error) {
      const { passes, message } = asFailure(error);
      if (!passes) return void fill(byId("screen"), make("p", { className: "closed", role: "alert" }, message));
      await pause(failures);
    }
  }
}

/** @param {Start} start */
function open(start) {
  learn(start.words);
  document.title = start.shop;
  document.documentElement.lang = start.language;
  for (const [name, colour] of Object.entries(start.colours)) document.body.style.setProperty(`--${name}`, colour);

  /** @type {Record<string, Screen>} */
  const screens = {};
  let running = new AbortController();
  let view = new URLSearchParams(location.search).get("view") ?? (start.isStaff ? "till" : "card");

  function run() {
    running.abort();
    running = new AbortController();
    if (!document.hidden) screens[view]?.run(running.signal);
  }

  /** @param {string} wanted */
  function show(wanted) {
    view = wanted;
    if (view !== "till" && !start.isLinked) return void fill(byId("screen"), invitation(start));
    screens[view] ??= view === "till" ? new Till(start, () => show("card")) : new Card(start, () => show("till"));
    fill(byId("screen"), screens[view].node);
    settle();
    run();
  }

  // A phone that slept has lost its connection, and may show a code that has run out.
  document.addEventListener("visibilitychange", run);
  show(view);
}

begin();
ask().then((start) => start && open(start));
