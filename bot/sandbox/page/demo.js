// Draws the stand-ins' state and sends the visitor's actions back. The bot itself knows nothing of this page.

import { AppFrame } from "./app-frame.js";

let state = null;

function make(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

async function act(action) {
  const headers = { "Content-Type": "application/json" };
  const reply = await fetch("act", { method: "POST", headers, body: JSON.stringify(action) });
  if (!reply.ok) staff.popUp(await reply.text());
}

// Redraws only when the content differs, so that a click never lands on a node that was just replaced.
function redraw(node, content, children) {
  const signature = JSON.stringify(content);
  if (node.signature === signature) return false;
  node.signature = signature;
  node.replaceChildren(...children());
  return true;
}

function fileLink({ name, url }) {
  const opening = name.endsWith(".pdf") ? { target: "_blank" } : { download: name };
  return make("a", { href: url, textContent: `📄 ${name}`, ...opening });
}

class Pane {
  constructor(id, picked) {
    this.root = document.getElementById(id);
    this.list = this.root.querySelector(".messages");
    this.input = this.root.querySelector("input");
    this.replying = this.root.querySelector(".replying");
    this.bubbles = new Map();
    this.popupsSeen = {};
    this.root.querySelector("form").onsubmit = (event) => {
      event.preventDefault();
      if (this.input.value.trim()) this.say(this.input.value);
      this.input.value = "";
    };
    for (const button of this.root.querySelectorAll("[data-pick] button")) {
      button.onclick = () => this.pick({ [button.parentNode.dataset.pick]: button.value });
    }
    if (this.replying) this.replying.onclick = () => this.replyTo(null);
    this.app = new AppFrame(this, () => customer.picked.user);
    this.root.querySelector(".open").onclick = () => this.app.open();
    this.pick(picked);
  }

  pick(change) {
    this.picked = { ...this.picked, ...change };
    this.app.close();
    this.root.querySelector(".open").hidden = this.picked.chat !== "private";
    for (const button of this.root.querySelectorAll("[data-pick] button")) {
      button.setAttribute("aria-pressed", this.picked[button.parentNode.dataset.pick] === button.value);
    }
    if (change.chat) this.replyTo(null);
    if (state) this.draw();
  }

  replyTo(id) {
    this.replied = id;
    if (this.replying) this.replying.hidden = !id;
    if (id) this.input.focus();
  }

  say(text) {
    act({ do: "say", ...this.picked, text, replyTo: this.replied });
    this.replyTo(null);
  }

  popUp(text) {
    const popup = this.root.querySelector(".popup");
    Object.assign(popup, { textContent: text, hidden: false, onclick: () => (popup.hidden = true) });
    clearTimeout(this.popupTimer);
    this.popupTimer = setTimeout(popup.onclick, 6000);
  }

  draw() {
    const name = this.picked.chat === "private" ? this.picked.user : this.picked.chat;
    const { messages, popups, keyboard } = state.chats[name];
    redraw(this.root.querySelector(".keyboard"), keyboard, () =>
      keyboard.flat().map((label) => make("button", { textContent: label, onclick: () => this.say(label) })),
    );
    if (popups.length > (this.popupsSeen[name] ?? popups.length)) this.popUp(popups.at(-1));
    this.popupsSeen[name] = popups.length;
    const bubbles = messages.map((message) => {
      if (!this.bubbles.has(message.id))
        this.bubbles.set(message.id, make("article", { className: message.fromBot ? "bot" : "own" }));
      const bubble = this.bubbles.get(message.id);
      if (redraw(bubble, message, () => this.parts(message)) && message === messages.at(-1)) this.scrollDown();
      return bubble;
    });
    if (
      redraw(
        this.list,
        messages.map((message) => message.id),
        () => bubbles,
      )
    )
      this.scrollDown();
  }

  // On a narrow screen the chats stand one below the other.
  reveal() {
    this.root.scrollIntoView({ block: "nearest" });
  }

  scrollDown() {
    this.list.scrollTop = this.list.scrollHeight;
  }

  parts(message) {
    const inGroup = this.picked.chat !== "private";
    const text = make("div", { className: "text", innerHTML: message.html });
    for (const link of text.querySelectorAll("a")) link.target = "_blank";
    let picture =
      message.picture && make("img", { src: message.picture, alt: "Picture", onload: () => this.scrollDown() });
    if (message.scan)
      picture = make("button", { className: "scan", onclick: () => scan(message.scan) }, picture, "Click to scan");
    const bubble = make(
      "div",
      { className: "bubble" },
      inGroup && !message.fromBot && make("b", { className: "author", textContent: message.from }),
      picture,
      message.file && fileLink(message.file),
      text,
      inGroup &&
        message.fromBot &&
        make("button", {
          className: "reply",
          textContent: message.quiet ? "🔕 Reply" : "Reply",
          onclick: () => this.replyTo(message.id),
        }),
    );
    const tap = ({ callback_data: data, web_app: app, url }) => {
      if (app) this.app.open(app.url);
      else if (url) share(url);
      else act({ do: "tap", ...this.picked, message: message.id, data });
    };
    const key = (button) => make("button", { textContent: button.text, onclick: () => tap(button) });
    return [bubble, ...message.buttons.map((row) => make("div", { className: "keys" }, ...row.map(key)))];
  }
}

const customer = new Pane("customer", { user: "Anna", chat: "private" });
const staff = new Pane("staff", { user: "Sam", chat: "private" });

function scan({ by, sends }) {
  const pane = by === "staff" ? staff : customer;
  pane.pick({ chat: "private" });
  pane.say(sends);
}

// The only button with an address shares an invitation. Here it goes to Ben, who opens it.
function share(url) {
  const invitation = new URL(new URL(url).searchParams.get("url"));
  customer.pick({ user: "Ben" });
  customer.say(`/start ${invitation.searchParams.get("start")}`);
}

function draw() {
  customer.draw();
  staff.draw();
  redraw(document.getElementById("mail"), state.mail, () =>
    state.mail.map(({ to, code }) =>
      make(
        "p",
        {},
        `📬 To ${to}: `,
        make("button", { textContent: code, title: "Type it in the chat", onclick: () => customer.say(code) }),
      ),
    ),
  );
  redraw(document.getElementById("ledger"), state.ledger, () =>
    state.ledger.map(({ who, credits, via }) => {
      const cells = [
        who,
        { OAUTH_API: "bot", POS: "till", WIDGET: "portal", BUSINESS_DASHBOARD: "Leat" }[via],
        `${credits > 0 ? "+" : ""}${credits}`,
      ];
      return make("tr", {}, ...cells.map((textContent) => make("td", { textContent })));
    }),
  );
  for (const box of document.querySelectorAll("#switches input")) box.checked = state.switches[box.name];
}

for (const hint of document.querySelectorAll("aside [data-as]")) {
  hint.onclick = () => {
    const pane = ["Anna", "Ben"].includes(hint.dataset.as) ? customer : staff;
    pane.pick({ user: hint.dataset.as, chat: pane === staff ? (hint.dataset.chat ?? "group") : "private" });
    pane.say(hint.textContent);
    if (!hint.closest("#join")) pane.reveal(); // The first step's next button has to stay in view.
  };
}
document.getElementById("open-card").onclick = () => {
  customer.app.open();
  customer.reveal();
};
document.getElementById("open-till").onclick = () => {
  staff.pick({ chat: "private" });
  staff.app.open();
  staff.reveal();
};
document.getElementById("morning").onclick = () => {
  staff.pick({ chat: "group" });
  staff.reveal();
  act({ do: "morning" });
};
document.getElementById("switches").onchange = ({ target }) =>
  act({ do: "switch", name: target.name, on: target.checked });
document.getElementById("till").onsubmit = (event) => {
  event.preventDefault();
  act({ do: "till", amount: event.target.querySelector("input").value });
};

for (;;) {
  try {
    state = await (await fetch(`state?after=${state?.version ?? ""}`)).json();
  } catch {
    document.getElementById("offline").hidden = false;
    break;
  }
  draw();
}
