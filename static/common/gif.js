/** An animated GIF (version 89a), which every slide program plays. A frame holds only what changed. */

import { range } from "./lists.js";

const UNCHANGED = 255;
const [CLEAR, END, MAX_CODES] = [256, 257, 4096];

/** @param {number[]} values As two bytes each, the low one first. */
const words = (...values) => values.flatMap((value) => [value & 255, value >> 8]);

/** @param {Uint8Array} indices Compressed by LZW, in blocks of up to 255 bytes. */
function compressed(indices) {
  /** @type {number[]} */
  const bytes = [];
  /** @type {Map<number, number>} */
  const codes = new Map();
  let [bits, held, size, next] = [0, 0, 9, END + 1];
  /** @param {number} code */
  function write(code) {
    bits |= code << held;
    for (held += size; held >= 8; held -= 8, bits >>= 8) bytes.push(bits & 255);
  }
  write(CLEAR);
  let prefix = indices[0];
  for (let k = 1; k < indices.length; k++) {
    const key = (prefix << 8) | indices[k];
    const known = codes.get(key);
    if (known === undefined) {
      write(prefix);
      if (next === MAX_CODES) {
        write(CLEAR);
        codes.clear();
        [size, next] = [9, END + 1];
      } else {
        if (next === 1 << size) size++;
        codes.set(key, next++);
      }
    }
    prefix = known ?? indices[k];
  }
  write(prefix);
  if (next === 1 << size && next < MAX_CODES) size++;
  write(END);
  if (held) bytes.push(bits);
  return range(Math.ceil(bytes.length / 255)).map((k) => {
    const block = bytes.slice(255 * k, 255 * (k + 1));
    return Uint8Array.of(block.length, ...block);
  });
}

export class Gif {
  /** @type {Uint8Array<ArrayBuffer>[]} */ #parts;
  /** @type {Map<number, number>} */ #nearest = new Map();
  /** @type {Uint32Array | null} */ #shown = null;
  #colours;

  /** @param {number} width @param {number} height @param {number[][]} colours Up to 255, as red, green and blue. */
  constructor(width, height, colours) {
    this.#colours = colours;
    const table = new Uint8Array(3 * 256);
    table.set(colours.flat());
    const text = new TextEncoder();
    this.#parts = [
      Uint8Array.of(...text.encode("GIF89a"), ...words(width, height), 0xf7, 0, 0),
      table,
      // It plays again and again.
      Uint8Array.of(0x21, 0xff, 11, ...text.encode("NETSCAPE2.0"), 3, 1, 0, 0, 0),
    ];
  }

  /** @param {number} pixel */
  #indexOf(pixel) {
    let index = this.#nearest.get(pixel);
    if (index === undefined) {
      const [r, g, b] = new Uint8Array(Uint32Array.of(pixel).buffer);
      const gaps = this.#colours.map(([x, y, z]) => (x - r) ** 2 + (y - g) ** 2 + (z - b) ** 2);
      index = gaps.indexOf(Math.min(...gaps));
      this.#nearest.set(pixel, index);
    }
    return index;
  }

  /** @param {ImageData} image @param {number} hundredths For how long it shows, in seconds. */
  add({ data, width, height }, hundredths) {
    const [pixels, shown] = [new Uint32Array(data.buffer), this.#shown];
    const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
    let [first, last] = [pixels.length - 1, -1];
    for (let k = 0; k < pixels.length; k++) {
      if (shown !== null && pixels[k] === shown[k]) continue;
      indices[k] = this.#indexOf(pixels[k]);
      if (last < 0) first = k;
      last = k;
    }
    this.#shown = pixels;
    const top = Math.floor(first / width);
    const rows = Math.min(Math.floor(Math.max(last, first) / width) + 1, height) - top;
    this.#parts.push(
      // Leave the frame in place, with one transparent colour.
      Uint8Array.of(0x21, 0xf9, 4, 0b101, ...words(hundredths), UNCHANGED, 0),
      Uint8Array.of(0x2c, ...words(0, top, width, rows), 0, 8),
      ...compressed(indices.subarray(top * width, (top + rows) * width)),
      Uint8Array.of(0),
    );
  }

  finish() {
    return new Blob([...this.#parts, Uint8Array.of(0x3b)], { type: "image/gif" });
  }
}
