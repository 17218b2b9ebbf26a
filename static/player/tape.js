const ARRAYS = { uint8: Uint8Array, uint32: Uint32Array, float32: Float32Array };

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes.buffer;
}

/**
 * Reads a Tape of core/playback/encoding.py: for each frame, a whole vector or only its changes.
 * @param {TapeData} tape
 * @returns {(frame: number) => Float64Array}
 */
export function readTape({ type, scale, lengths, ...encoded }) {
  const values = new ARRAYS[type](bytesOf(encoded.values));
  const places = new Uint16Array(bytesOf(encoded.places));
  const vector = new Float64Array(lengths[0]);
  let [value, place, whole] = [0, 0, 0];
  const starts = lengths.map((length, frame) => {
    if (length === vector.length) whole = frame;
    const start = { value, place, whole };
    value += length;
    if (whole !== frame) place += length;
    return start;
  });
  let held = -1;
  return (frame) => {
    const base = starts[frame].whole;
    for (let next = held >= base && held <= frame ? held + 1 : base; next <= frame; next++) {
      const start = starts[next];
      for (let k = 0; k < lengths[next]; k++) {
        vector[next === base ? k : places[start.place + k]] = values[start.value + k] * scale;
      }
    }
    held = frame;
    return vector.slice();
  };
}
