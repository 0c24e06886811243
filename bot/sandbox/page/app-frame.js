// Plays Telegram around the Mini App: its window inside a phone, and the scanner.

export class AppFrame {
  /** `chat` is the phone's pane, and `customer` gives the name of whoever holds their phone up to the scanner. */
  constructor(chat, customer) {
    this.chat = chat;
    this.customer = customer;
    this.root = chat.root.querySelector(".app");
    this.scanner = this.root.querySelector(".scanner");
    this.root.querySelector(".shut").onclick = () => this.close();
    this.scanner.querySelector(".aim").onclick = () => this.aim();
    this.scanner.querySelector(".give-up").onclick = () => {
      this.scanner.hidden = true;
      this.tell("scan_qr_popup_closed", {});
    };
    addEventListener("message", ({ source, data }) => {
      if (source === this.frame?.contentWindow) this.hear(JSON.parse(data));
    });
  }

  open(url = "") {
    this.close();
    const dark = document.getElementById("dark").checked;
    const src = `launch?${new URLSearchParams({ user: this.chat.picked.user, url, dark })}`;
    this.frame = Object.assign(document.createElement("iframe"), { src, title: "Mini App" });
    this.root.append(this.frame);
    this.root.hidden = false;
  }

  close() {
    this.frame?.remove();
    this.root.hidden = true;
    this.scanner.hidden = true;
  }

  tell(eventType, eventData) {
    this.frame.contentWindow.postMessage(JSON.stringify({ eventType, eventData }), "*");
  }

  hear({ eventType, eventData }) {
    if (eventType === "web_app_close") this.close();
    if (eventType === "web_app_open_tg_link") this.chat.say("/start");
    if (eventType === "web_app_close_scan_qr_popup") this.scanner.hidden = true;
    if (eventType === "web_app_open_scan_qr_popup") {
      this.scanner.querySelector("p").textContent = eventData.text;
      this.scanner.querySelector(".aim").textContent = `Point at ${this.customer()}'s phone`;
      this.scanner.hidden = false;
    }
  }

  async aim() {
    const data = await (await fetch(`card?user=${this.customer()}`)).json();
    if (data) this.tell("qr_text_received", { data });
    else this.scanner.querySelector("p").textContent = `${this.customer()} has to link, and open the card, first.`;
  }
}
