// Starts the page. It is a file of its own because the Content-Security-Policy allows no inline script.

// Importing this starts the worker, so the solver downloads alongside the page.
import { idle } from "./solver-client.js";

try {
  const page = await import(new URL("../longhand-web.js", import.meta.url).href);
  await page.default();
} catch (error) {
  document.getElementById("failed")?.removeAttribute("hidden");
  throw error;
}

// The offline copy is large, and must not slow down the first solution.
await idle;
// The page works without its offline copy, which some browsers and all plain-HTTP hosts refuse.
navigator.serviceWorker?.register("service-worker.js").catch(() => {});
