const ARRAYS = {
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  float64: Float64Array,
};

/** @param {Packed} packed An array from `packed` in core/playback/encoding.py. */
export function unpack({ type, data }) {
  const text = atob(data);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return new ARRAYS[type](bytes.buffer);
}

/**
 * Reads what a DeltaEncoder of core/playback/encoding.py wrote: a vector for each frame.
 * @param {Deltas} deltas
 * @returns {(frame: number) => Uint32Array}
 */
export function deltaDecoder({ lengths, ...encoded }) {
  const [values, places] = [unpack(encoded.values), unpack(encoded.places)];
  const vector = new Uint32Array(lengths[0]);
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
        vector[next === base ? k : places[start.place + k]] = values[start.value + k];
      }
    }
    held = frame;
    return vector.slice();
  };
}

/**
 * The gradient at a frame's x: worked out from the edges, or else as the server sent it.
 * @param {Film} film @param {{ gradient(x: ArrayLike<number>): Float64Array }} cut
 * @returns {(frame: number, x: ArrayLike<number>) => ArrayLike<number>}
 */
export function gradientReader({ gradients }, cut) {
  const table = gradients && unpack(gradients);
  return (frame, x) => table?.subarray(frame * x.length, (frame + 1) * x.length) ?? cut.gradient(x);
}
