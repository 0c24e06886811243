// What the calls under /app/api/ answer.

export interface Start {
  user: string;
  isStaff: boolean;
  /** Telegram would not say. */
  mayBeStaff: boolean;
  isLinked: boolean;
  chat: string;
  shop: string;
  logo: string | null;
  colours: Record<string, string>;
  language: string;
  desks: Desk[];
  measure: Measure;
  findsByName: boolean;
  scanSeconds: number;
  links: string[];
  words: Record<string, string>;
}

export interface Refusal {
  error: string;
  message: string;
  /** Whose an expired card was. */
  customer?: string;
  /** The way in, for a page that has been open too long. */
  link?: string;
  label?: string;
}

export interface Measure {
  currency?: string;
  unit?: string;
  decimals: number;
  mostDecimals: number;
  most: number;
  /** These four are for the unit that the shop counts in place of money. */
  name?: string;
  forms?: Record<string, string>;
  quick?: { amount: string; label: string }[];
  money?: Measure | null;
}

export interface Desk {
  id: string;
  shopId: string;
  shop: string;
}

export interface Qr {
  size: number;
  path: string;
}

export interface Choice {
  label: string;
  item: string;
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
  buttons: Choice[];
  /** On the card. */
  qr?: Qr;
  wasAsked?: boolean;
  /** On the till. */
  time?: string;
  name?: string | null;
  person?: string | null;
  status?: string | null;
  attention?: "act" | "wait" | null;
  wantsAnAmount?: boolean;
  /** Another sale has been entered in its place. */
  isReplaced?: boolean;
  unbooked?: Unbooked;
  /** After a sale was undone, for the right amount. */
  customer?: Customer;
}

export interface Shift {
  mark: string;
  desks: Desk[];
  measure: Measure;
  findsByName: boolean;
  receipts: Receipt[];
}

export interface Match {
  item: string;
  name: string;
  address: string;
  visit: string;
}

export interface Found {
  matches: Match[];
  note: string;
  /** Nobody is listed, and the text should be tried as if it had been scanned. */
  mayBeACode: boolean;
}

export interface Item {
  call: string;
  item: string;
  title: string;
  note: string;
  label?: string;
  warning?: string | null;
  wasShown?: boolean;
}

export interface Customer {
  card: string;
  desk: string;
  /** It is the same on this member's receipts, and null for a stranger. */
  person: string | null;
  isComplete: boolean;
  name: string | null;
  address: string;
  balance?: string;
  note?: string;
  items: Item[];
  full?: FullCard;
  takesPaper?: boolean;
  /** It labels the way to a member's plastic cards. */
  plastic?: string;
}

export interface FullCard {
  text: Rich;
  title: string;
  label: string;
  item: string;
}

export interface PaperQuestion {
  text: Rich;
  most: number;
}

export interface Stamps {
  cells: ("filled" | "empty" | "reward")[];
  lines: string[];
}

export interface Refundable {
  address: string;
  note: string;
  measure: Measure;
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
  qr: Qr;
  seconds: number;
  receipts: Receipt[];
}

export interface Me {
  balance: number | null;
  shown?: string;
  tier?: string;
  goal?: { price: number; text: string };
  affordable?: string;
  stamps?: Stamps;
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

export interface Held {
  title: string;
  code?: string;
  until?: string | null;
  item?: string;
  qr?: Qr | null;
}

export interface Wallet {
  sections: { heading: string; items: Held[] }[];
  note: string | null;
}

export type Fields = Record<string, string | number | boolean | undefined>;

/** What was scanned or typed, and the customer once the bot has named them. */
export interface Scan {
  who: string;
  desk: Desk;
  since: number;
  customer?: Customer;
  /** The masked address under which a search listed the customer. */
  listedAddress?: string;
  /** The reference of the reversal whose right amount is asked for. */
  reversal?: string;
}

/** An amount that is looking for its customer. */
export interface Unbooked {
  amount: string;
  currency: string;
  unit?: string;
  shown: string;
  desk: string;
  /** The reference of the failed sale that it replaces. */
  instead?: string;
  /** It is the same for all attempts to book one purchase: the first keypad's key, or the reference of a receipt. */
  purchase: string;
}

export interface Write {
  call: string;
  fields: Fields;
  label: string;
  key?: string;
  /** It is not listed. */
  isQuiet?: boolean;
  /** It is about a reward, which nobody wants once the customer has left. */
  isForNow?: boolean;
  refusal?: string;
  sale?: Unbooked;
  /** The way back to a sale that was set aside. */
  scan?: Scan;
}

/** A write that the page has been asked for, until the bot has answered it. Phones keep these between releases. */
export interface Request extends Write {
  key: string;
  since: number;
  turn?: number;
  /** It counts the attempts that may have reached the bot. */
  tries: number;
}

/** Something that needs the employee, or that they should not take for done. */
export interface Concern {
  isUrgent: boolean;
  head: string;
  status: string;
}

/** What a keypad's screen needs of the till. */
export interface Counter {
  measure: Measure;
  scanSeconds: number;
  receipts: import("./receipts.js").Receipts;
  shopOf(desk: string): string | undefined;
  leave(): void;
  turnAway(who: string, cause: string, mayBeSought?: boolean): void;
  askWhose(unbooked: Unbooked): void;
}
