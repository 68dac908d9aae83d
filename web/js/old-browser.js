// Tells a browser that cannot run the page why not. It is a plain script, in words that the oldest can read.

{
  let hasModuleWorkers = false;
  let hasWasm = false;
  try {
    const options = Object.defineProperty({}, "type", {
      get() {
        hasModuleWorkers = true;
        throw new Error("That is all that was to be found out, so no worker need start.");
      },
    });
    new Worker("", options);
  } catch (_) {}
  try {
    // A function type that takes a reference. Safari before 16 has the type, but refuses to compile under our policy.
    new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 111, 0]));
    hasWasm = true;
  } catch (_) {}
  if (!(hasWasm && hasModuleWorkers && "findLast" in [] && "HTMLDialogElement" in window)) {
    document.documentElement.className = "too-old";
  }
}
