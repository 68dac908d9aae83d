// As much of WebAssembly's binary format as shrinking a module needs.

const SECTIONS = { custom: 0, imports: 2, code: 10 };
const FUNCTION_NAMES = 1;

class Reader {
  at = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  get isDone() {
    return this.at >= this.bytes.length;
  }

  /** An unsigned LEB128 number. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** Bytes that follow their own length. */
  block() {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  /**
   * @template T
   * @param {() => T} item
   */
  list(item) {
    return Array.from({ length: this.number() }, item);
  }

  /** Blocks that each follow an id, up to the end. */
  sections() {
    const found = [];
    while (!this.isDone) found.push({ id: this.number(), content: this.block() });
    return found;
  }
}

/**
 * @param {number} value
 * @returns {Buffer}
 */
const number = (value) =>
  value < 128 ? Buffer.of(value) : Buffer.concat([Buffer.of((value & 127) | 128), number(value >>> 7)]);
/** @param {Buffer[]} parts */
const block = (...parts) => Buffer.concat([number(parts.reduce((sum, part) => sum + part.length, 0)), ...parts]);
/** @param {Buffer[]} items */
const list = (items) => Buffer.concat([number(items.length), ...items]);

/** A module whose functions can be given other names. */
export class Module {
  /** @param {Buffer} bytes */
  constructor(bytes) {
    const compiled = new WebAssembly.Module(new Uint8Array(bytes));
    this.importCount = WebAssembly.Module.imports(compiled).filter(({ kind }) => kind === "function").length;
    this.header = bytes.subarray(0, 8);
    this.sections = new Reader(bytes.subarray(8)).sections().filter(({ id }) => id !== SECTIONS.custom);

    const code = new Reader(this.sections.find(({ id }) => id === SECTIONS.code)?.content ?? Buffer.of(0));
    const nameSections = WebAssembly.Module.customSections(compiled, "name").flatMap((content) =>
      new Reader(Buffer.from(content)).sections(),
    );
    const named = new Reader(nameSections.find(({ id }) => id === FUNCTION_NAMES)?.content ?? Buffer.of(0));
    const names = new Map(named.list(() => [named.number(), named.block().toString()]));
    this.functions = code
      .list(() => code.block())
      .map((body, index) => ({ body, name: names.get(this.importCount + index) ?? "" }));
  }

  /** @param {(name: string) => string} rename */
  renameImports(rename) {
    for (const section of this.sections.filter(({ id }) => id === SECTIONS.imports)) {
      const reader = new Reader(section.content);
      const imports = reader.list(() => {
        const [from, name, kind, type] = [reader.block(), reader.block().toString(), reader.number(), reader.number()];
        if (kind !== 0) throw new Error(`The import “${name}” is not a function.`);
        return Buffer.concat([block(from), block(Buffer.from(rename(name))), number(kind), number(type)]);
      });
      section.content = list(imports);
    }
  }

  /** Of the custom sections, only the functions' names are kept. */
  toBytes() {
    const code = list(this.functions.map(({ body }) => block(body)));
    const sections = this.sections.flatMap(({ id, content }) => [
      number(id),
      block(id === SECTIONS.code ? code : content),
    ]);
    const names = this.functions.map(({ name }, index) =>
      Buffer.concat([number(this.importCount + index), block(Buffer.from(name))]),
    );
    const nameSection = block(block(Buffer.from("name")), number(FUNCTION_NAMES), block(list(names)));
    return Buffer.concat([this.header, ...sections, number(SECTIONS.custom), nameSection]);
  }
}
