// What wasm-bindgen writes as solver.js when the package is built, as far as it is used here.

export default function load(): Promise<unknown>;
export function initSync(source: { module: Uint8Array }): unknown;
export function respond(request: string): string;
