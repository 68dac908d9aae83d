// Whether the browser keeps what the page stores.

/** @type {Promise<boolean> | undefined} */
let promise;

/** Asks once a visit, since Firefox puts the question to the user. */
export function askToKeep() {
  promise ??= navigator.storage?.persist?.().catch(() => false) ?? Promise.resolve(false);
  return promise;
}

/**
 * @param {boolean} isWork Whether it would hurt to lose what has just been saved.
 * @param {boolean} isAnyUnkept Whether the browser has refused anything that is not stored by now.
 */
export async function noteSaving(isWork, isAnyUnkept) {
  document.getElementById("unkept")?.toggleAttribute("hidden", !isAnyUnkept);
  if (!isWork) return;
  const isPromised = await askToKeep();
  document.getElementById("not-promised")?.toggleAttribute("hidden", isPromised);
}
