import { execFileSync } from "node:child_process";
import { defineConfig } from "@playwright/test";

// The system's Chromium, which scripts/setup installs, spares a download of Playwright's own.
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  workers: 2,
  // No test measures speed, so these are long enough for a slow and busy machine.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: { executablePath },
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
});
