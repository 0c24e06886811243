// What the calls under /app/api/ answer.

export interface Start {
  user: string;
  isStaff: boolean;
  isLinked: boolean;
  chat: string;
  shop: string;
  logo: string | null;
  colours: Record<string, string>;
  language: string;
  currency: string;
  decimals: number;
  words: Record<string, string>;
}

export type Rich = { text: string; style?: "b" | "i" | "code"; link?: string }[][];

export interface Receipt {
  ref: string;
  key: string;
  state: "queued" | "asking" | "held" | "sent" | "unknown" | "done" | "refused" | "cancelled";
  ended: boolean;
  undone: boolean;
  version: number;
  at: number;
  text: Rich;
  buttons: { label: string; item: string }[];
  /** After a sale was undone, for the right amount. */
  customer?: Customer;
}

export interface Shift {
  mark: string;
  desks: { id: string; shop: string }[];
  receipts: Receipt[];
}

export interface Item {
  call: "hand" | "voucher" | "offer";
  item: string;
  title: string;
  note: string;
  label: string | null;
}

export interface Customer {
  card: string;
  name: string | null;
  address: string;
  balance?: string;
  note?: string;
  items: Item[];
}

export interface Offer {
  offer: string;
  text: Rich;
  label: string;
}

export interface Card {
  mark: string;
  booked: string;
  name: string | null;
  code: string;
  qr: { size: number; path: string };
  seconds: number;
  receipts: Receipt[];
}

export interface Me {
  balance: number | null;
  shown?: string;
  tier?: string;
  goal?: { price: number; text: string };
  affordable?: string;
}

export interface Reward {
  item: string;
  title: string;
  price: string;
  picture: string | null;
  note: string | null;
  progress: number | null;
  description?: string;
  offer?: string;
  label?: string;
}

export interface Wallet {
  sections: { heading: string; items: { title: string; code?: string; until?: string | null; item?: string }[] }[];
}

export type Fields = Record<string, string | number>;

/** A write that the page has been asked for, until the bot has answered it. */
export interface Request {
  key: string;
  call: string;
  fields: Fields;
  label: string;
  since: number;
  tries: number;
  refusal?: string;
}

export interface Screen {
  node: HTMLElement;
  /** Keeps the screen up to date until the signal ends it. */
  run(signal: AbortSignal): void;
}
