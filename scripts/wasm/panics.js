// A panic ends in a trap, and nothing hears its message on the way. So a release carries neither the code that writes
// the message nor the places in the source, which would also name folders of the machine that built it.

/** @import { Module } from "./module.js" */

const PANICS =
  /^core(\[\w+\])?::(panicking::|(option|result)::(unwrap|expect)_failed|slice::index::slice_index_fail|str::slice_error_fail|cell::panic_already)/;
const NO_LOCALS_THEN_TRAP = Buffer.of(0x00, 0x00, 0x0b);

/** @param {Module} module */
export function silencePanics(module) {
  for (const each of module.functions) if (PANICS.test(each.name)) each.body = NO_LOCALS_THEN_TRAP;
  for (const bytes of locations(module.dataSegments())) bytes.fill(0);
}

/**
 * Each of Rust's `Location`s, and its file's name. One is four words: that name's address and length, a line and a column.
 * @param {{ address: number, bytes: Buffer }[]} segments
 */
function locations(segments) {
  const found = [];
  for (const { address, bytes } of segments) {
    for (let at = -address & 3; at + 16 <= bytes.length; at += 4) {
      const [start, length, line, column] = [0, 4, 8, 12].map((offset) => bytes.readUInt32LE(at + offset));
      const holder = segments.find((other) => other.address <= start && start < other.address + other.bytes.length);
      if (!holder || length > 500 || line < 1 || line > 100_000 || column < 1 || column > 1000) continue;
      const name = holder.bytes.subarray(start - holder.address, start - holder.address + length + 1);
      if (name.toString().endsWith(".rs\0")) found.push(bytes.subarray(at, at + 16), name);
    }
  }
  return found;
}
