// Starts Chromium, Firefox and WebKit through WebDriver, as the system has them.

import { spawn } from "node:child_process";
import { type AddressInfo, createServer } from "node:net";
import { expect } from "@playwright/test";
import { Builder } from "selenium-webdriver";

interface Engine {
  command(port: number): string[];
  capabilities: object;
}

// Chromium refuses to start its sandbox as root.
const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

export const ENGINES: Record<string, Engine> = {
  Chromium: {
    command: (port) => ["chromedriver", `--port=${port}`],
    capabilities: {
      browserName: "chrome",
      "goog:chromeOptions": { args: ["--headless", "--disable-background-networking", ...sandbox] },
    },
  },
  Firefox: {
    command: (port) => ["geckodriver", `--port=${port}`, "--websocket-port=0"],
    capabilities: { browserName: "firefox", "moz:firefoxOptions": { args: ["-headless"] } },
  },
  WebKit: {
    // Safari gives a worker half a megabyte of stack, which is less than WebKit has on Linux.
    command: (port) => [
      "xvfb-run",
      "-a",
      "env",
      "JSC_maxPerThreadStackUsage=450000",
      "WebKitWebDriver",
      `--port=${port}`,
    ],
    capabilities: { browserName: "MiniBrowser" },
  },
};

async function freePort() {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function start({ command, capabilities }: Engine) {
  const port = await freePort();
  const [program, ...options] = command(port);
  // In a group of its own, so that the browser and its display end with it.
  const { pid } = spawn(program, options, { detached: true, stdio: "ignore" });
  const address = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${address}/status`)).toPass({ timeout: 60_000 });
  const driver = await new Builder().usingServer(address).withCapabilities(capabilities).build();
  await driver.manage().setTimeouts({ implicit: 30_000 });
  await driver.manage().window().setRect({ width: 1100, height: 900 });
  return { driver, stop: () => driver.quit().finally(() => pid && process.kill(-pid)) };
}
