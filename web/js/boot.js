// Starts the page. It is a file of its own because the Content-Security-Policy allows no inline script.

// Importing this starts the worker, so the solver downloads alongside the page.
import { idle } from "./solver-client.js";
import { wanted } from "./words.js";

// When the first half of a double tap changes the view, the second must not press what has come up in its place.
/** @type {EventTarget | null} */
let lastPressed = null;
let lastView = "";
/** @param {MouseEvent} event */
function ignoreStrayTap(event) {
  const [view = ""] = location.hash.split("?");
  if (event.detail > 1 && lastPressed instanceof Element && !lastPressed.isConnected && view !== lastView) {
    event.preventDefault();
    event.stopPropagation();
  } else {
    [lastPressed, lastView] = [event.target, view];
  }
}
addEventListener("click", ignoreStrayTap, true);

// The page may write over this once it has started.
const typing = history.state?.typing;

if (!/^en\b/i.test(wanted[0])) {
  await import("./later/language.js")
    .then(({ loadLanguage }) => loadLanguage())
    .catch(() => document.getElementById("untranslated")?.removeAttribute("hidden"));
}

try {
  const page = await import(new URL("../longhand-web.js", import.meta.url).href);
  await page.default();
} catch (error) {
  document.getElementById("failed")?.removeAttribute("hidden");
  throw error;
}

const href = new URL("../later.css", import.meta.url);
document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));

import("./later/language-switch.js").then(({ showSwitch }) => showSwitch(typing)).catch(() => {});

// The offline copy is large, and must not slow down the first solution.
await idle;
// The page works without its offline copy, which some browsers and all plain-HTTP hosts refuse.
navigator.serviceWorker?.register("service-worker.js").catch(() => {});
const keeper = (await navigator.serviceWorker?.ready)?.active;
keeper?.postMessage(performance.getEntriesByType("resource").map(({ name }) => name));
