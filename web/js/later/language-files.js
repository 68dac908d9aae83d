// Runs in the Web Worker: fetches the files of a language that the solver lacks.

/** @type {Map<string, Promise<void>>} */
const downloads = new Map();

/**
 * @param {string} paths One a line, each under `languages/`.
 * @param {{ answer(kind: string, question: Uint8Array, language: string): string }} solver
 * @returns {Promise<boolean>} Whether they all came.
 */
export async function fetchFiles(paths, solver) {
  /** @param {string} path */
  async function download(path) {
    const response = await fetch(new URL(`../../languages/${path}`, import.meta.url));
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    solver.answer("language", new TextEncoder().encode(`${path}\n${await response.text()}`), "");
  }
  for (const path of paths.split("\n")) {
    if (downloads.has(path)) continue;
    downloads.set(
      path,
      download(path).finally(() => downloads.delete(path)),
    );
  }
  const outcomes = await Promise.allSettled(downloads.values());
  return outcomes.every(({ status }) => status === "fulfilled");
}
