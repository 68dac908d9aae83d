// Cuts a module at its `#[wasm_split]` functions, and binds the first part to JavaScript.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * @param {string} file
 * @param {string} old
 * @param {string} replacement
 */
function withReplaced(file, old, replacement) {
  const text = readFileSync(file, "utf8");
  if (!text.includes(old)) throw new Error(`${file} no longer has “${old}” in it.`);
  return text.replaceAll(old, replacement);
}

/**
 * The split points that need a file. A chunk holds what several share, and only a comment in the loader says which.
 * @param {string} file
 * @param {string} loader
 */
function usersOf(file, loader) {
  const stem = file.replace(".wasm", "");
  const users = stem.match(/^split_(.*)/) ?? loader.match(new RegExp(`/\\* (.*) \\*/\nconst __${stem} `));
  if (!users) throw new Error(`The loader no longer says what ${file} is for.`);
  return users[1].split(", ");
}

/**
 * Writes `<name>.js`, `<name>_bg.wasm`, `<name>-loader.js` and the later parts into the site.
 * @param {string} compiled The module as the linker left it, with its relocations.
 * @param {string} name
 * @param {string} site
 */
export function split(compiled, name, site) {
  const scratch = mkdtempSync(join(tmpdir(), "longhand-"));
  execFileSync("wasm-split-cli", [compiled, scratch, "--out-name", name]);
  const first = join(scratch, `${name}.wasm`);
  execFileSync("wasm-bindgen", ["--target=web", "--no-typescript", "--keep-lld-exports", "--out-dir", site, first]);

  // Each module needs a loader of its own, and GitHub Pages leaves out a file whose name starts with an underscore.
  const [bindings, loader] = [`${name}.js`, `${name}-loader.js`];
  writeFileSync(
    join(site, bindings),
    withReplaced(join(site, bindings), 'from "./__wasm_split.js"', `from "./${loader}"`),
  );
  // Streaming works only where the host knows wasm's media type.
  let loading = withReplaced(
    join(scratch, "__wasm_split.js"),
    "WebAssembly.instantiateStreaming(src, imports)",
    "WebAssembly.instantiate(await (await src).arrayBuffer(), imports)",
  );

  // A later part fits only its own first part. A page that is left open over a release must not be given another.
  const build = createHash("sha256").update(readFileSync(compiled)).digest("hex").slice(0, 12);
  const rest = [];
  for (const file of readdirSync(scratch).filter((file) => /^(split|chunk)_.*\.wasm$/.test(file))) {
    // `solver_algebra.calculus`: the prefix stands once, as a file's name may have 255 bytes at most.
    const users = usersOf(file, loading).map((user, at) => (at === 0 ? user : user.replace(/^[a-z]+_/, "")));
    const stamped = `split_${users.join(".")}-${build}.wasm`;
    loading = loading.replaceAll(`./${file}`, `./${stamped}`);
    writeFileSync(join(site, stamped), readFileSync(join(scratch, file)));
    rest.push(stamped);
  }
  writeFileSync(join(site, loader), loading);
  rmSync(scratch, { recursive: true });
  return { first: join(site, `${name}_bg.wasm`), rest: rest.map((file) => join(site, file)) };
}
