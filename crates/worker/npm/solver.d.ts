// What wasm-bindgen writes as solver.js when the package is built, as far as it is used here.

export default function load(source?: { module_or_path: string }): Promise<unknown>;
export function initSync(source: { module: Uint8Array }): unknown;
export function respond(request: string): string;
