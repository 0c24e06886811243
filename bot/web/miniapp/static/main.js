// Finds out who has opened the page, and shows them the till or their card.

import { asFailure, call, pause } from "./api.js";
import { Card, invitation } from "./card.js";
import { byId, fill, make, settle } from "./dom.js";
import * as host from "./host.js";
import { areKept } from "./requests.js";
import { Till } from "./till.js";
import { learn, word } from "./words.js";

/** @import { Start } from "./types" */

/** @returns {Promise<Start | undefined>} */
async function ask() {
  if (host.needsScript) await host.loaded;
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
  byId("offline").textContent = word("app-offline");
  document.documentElement.lang = start.language;
  for (const [name, colour] of Object.entries(start.colours)) document.body.style.setProperty(`--${name}`, colour);

  const first = new URLSearchParams(location.search).get("view") || (start.isStaff ? "till" : "card");
  // An employee's till also runs behind their own card, for its unsent sales and for a hand scanner.
  const till = start.isStaff || first === "till" || areKept(`${start.user}:till`) ? new Till(start, show) : undefined;
  /** @type {Card | undefined} */
  let card;
  let view = "";
  const running = { till: new AbortController(), card: new AbortController() };

  /** @param {"till" | "card"} name */
  function run(name) {
    running[name].abort();
    running[name] = new AbortController();
    const screen = name === "till" ? till : view !== "till" && card;
    if (screen && !document.hidden) screen.run(running[name].signal);
  }

  /** @param {string} wanted */
  function show(wanted) {
    if (wanted !== view) {
      view = wanted;
      if (view !== "till" && start.isLinked) card ??= new Card(start, () => show("till"));
      fill(byId("screen"), (view === "till" ? till : card)?.node ?? invitation(start));
      settle();
      run("card");
    }
    till?.showAttention();
  }

  // A phone that slept has lost its connection, and may show a code that has run out.
  document.addEventListener("visibilitychange", () => {
    run("till");
    run("card");
  });
  show(first);
  run("till");
  if (start.mayBeStaff && !till) reloadIfStaff();
}

/** Telegram would not say at first whether this is an employee, who has to get their till after all. */
async function reloadIfStaff() {
  for (let tries = 3; ; tries++) {
    await pause(tries);
    /** @type {Start | undefined} */
    const start = await call("start").catch(() => undefined);
    if (start?.isStaff) location.reload();
    if (start && !start.mayBeStaff) return;
  }
}

Promise.all([ask(), host.begin()]).then(([start]) => start && open(start));
