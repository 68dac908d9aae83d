// Runs in a Web Worker of its own, and reads one picture, or the strokes of a pen. Each message gives the file and the
// area to read, or the strokes. The wasm module posts its progress, as a number.

const loading = import(new URL("../on-demand/longhand-reader.js", import.meta.url).href)
  .then(async (reader) => {
    await reader.default();
    return reader;
  })
  .catch(() => undefined);

async function loaded() {
  const reader = await loading;
  if (!reader) throw /* translated */ "The reader needs a connection the first time that it is used.";
  return reader;
}

/** @param {Blob} file */
async function open(file) {
  const reader = await loaded();
  self.postMessage(0.15);
  const bytes = await file.slice(0, reader.enough_bytes()).arrayBuffer();
  const picture = new reader.OpenPicture(new Uint8Array(bytes));
  self.postMessage("opened");
  self.postMessage(0.3);
  return picture;
}

/** @type {ReturnType<typeof open> | undefined} */
let opening;

self.onmessage = async ({ data: { file, area, runs, strokes } }) => {
  try {
    if (strokes) return self.postMessage({ reading: (await loaded()).read_pen(strokes) });
    opening ??= open(file);
    self.postMessage({ reading: (await opening).read(...area, runs) });
  } catch (error) {
    self.postMessage({ refusal: typeof error === "string" ? error : undefined });
  }
};

export {};
