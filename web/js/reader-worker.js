// Runs in a Web Worker of its own, and reads one picture. Each message gives the file and the area to read.
// The wasm module posts its progress, as a number.

const loading = import(new URL("../on-demand/longhand-reader.js", import.meta.url).href).then(async (reader) => {
  await reader.default();
  return reader;
});

/** @param {Blob} file */
async function open(file) {
  const reader = await loading.catch(() => {
    throw /* translated */ "The picture reader needs a connection the first time that it is used.";
  });
  self.postMessage(0.15);
  const bytes = await file.slice(0, reader.enough_bytes()).arrayBuffer();
  const picture = new reader.OpenPicture(new Uint8Array(bytes));
  self.postMessage("opened");
  self.postMessage(0.3);
  return picture;
}

/** @type {ReturnType<typeof open> | undefined} */
let opening;

self.onmessage = async ({ data: { file, area } }) => {
  try {
    opening ??= open(file);
    self.postMessage({ transcript: (await opening).read(...area) });
  } catch (error) {
    self.postMessage({ refusal: typeof error === "string" ? error : undefined });
  }
};

export {};
