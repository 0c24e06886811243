// Keeps things on the phone. Where storage is blocked or full, they last only as long as the page.

/**
 * @template Result
 * @param {(storage: Storage) => Result} use
 */
export function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
