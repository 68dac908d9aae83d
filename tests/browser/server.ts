// A plain static host for dist/, which keeps it in a sub-folder as a school's server would.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { withinRelease } from "./releases.ts";

const FOLDER = "/school/maths/";
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

export interface Site {
  url: string;
  /** Changes to files as they are served, by their path within a release. */
  edits: Map<string, (content: string) => string>;
  /** The folder that is served. A test may put another release in its place. */
  root: string;
  /** Whether the connection breaks when this file is asked for. */
  isCut(file: string): boolean;
  close(): void;
}

export async function serve(): Promise<Site> {
  const edits: Site["edits"] = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = pathname.slice(FOLDER.length) || "index.html";
    if (site.isCut(file)) return request.socket.destroy();
    const content = pathname.startsWith(FOLDER) && (await readFile(join(site.root, file)).catch(() => undefined));
    if (!content) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(edits.get(withinRelease(file))?.(content.toString()) ?? content);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const site: Site = {
    root: process.env.SITE ?? "dist",
    isCut: () => false,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    edits,
    close: () => server.close().closeAllConnections(),
  };
  return site;
}
