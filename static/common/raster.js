/** A raster as an image, for the pens. */

const sheet = document.createElement("canvas");
const context = /** @type {CanvasRenderingContext2D} */ (
  sheet.getContext("2d", { willReadFrequently: true })
);
/** @type {Map<string, Uint8ClampedArray>} */
const known = new Map();

/** @param {string} colour Any CSS colour, which only a canvas can take apart. */
function channelsOf(colour) {
  if (!known.has(colour)) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    known.set(colour, context.getImageData(0, 0, 1, 1).data);
  }
  return known.get(colour) ?? [];
}

/** @param {Raster} raster @param {Palette} palette The canvas is used again by the next call. */
export function imageOf({ columns, rows, opacity, blend, colours }, palette) {
  const [from, to] = colours.map((colour) => channelsOf(palette[colour]));
  if (sheet.width !== columns || sheet.height !== rows)
    [sheet.width, sheet.height] = [columns, rows];
  const image = context.createImageData(columns, rows);
  const { data } = image;
  for (let cell = 0; cell < opacity.length; cell++) {
    if (!opacity[cell]) continue;
    for (let c = 0; c < 3; c++) data[4 * cell + c] = from[c] + (to[c] - from[c]) * blend[cell];
    data[4 * cell + 3] = 255 * opacity[cell];
  }
  context.putImageData(image, 0, 0);
  return sheet;
}
