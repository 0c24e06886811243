// The page's words come from the bot's catalogues, in the reader's language.

/** @type {Record<string, string>} */
let words = {};

/** @param {Record<string, string>} given */
export function learn(given) {
  words = given;
}

/**
 * @param {string} key
 * @param {string} [value] fills the word's blank
 */
export const word = (key, value = "") => (words[key] ?? key).replaceAll("{}", () => value);
