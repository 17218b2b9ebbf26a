/** A raster as an image, for the pens. */

const LEVELS = 15;
const sheet = document.createElement("canvas");
const context = /** @type {CanvasRenderingContext2D} */ (
  sheet.getContext("2d", { willReadFrequently: true })
);
let image = new ImageData(1, 1);
/** @type {Map<string, Uint32Array>} */
const tables = new Map();

/**
 * A cell of a raster.
 * @param {number} opacity @param {number} blend From 0, for the first colour, to 1.
 */
export const cellOf = (opacity, blend) => ((blend * LEVELS + 0.5) << 4) | (opacity * LEVELS + 0.5);

/** @param {string} colour Any CSS colour. Gives its red, green and blue. */
export function channelsOf(colour) {
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/** @param {string[]} colours Any two CSS colours. Gives the pixel for each value of a cell. */
function tableOf(colours) {
  const [from, to] = colours.map(channelsOf);
  const bytes = new Uint8ClampedArray(4 * 256).map((_, place) => {
    const [cell, channel] = [place >> 2, place & 3];
    if (channel === 3) return (255 * (cell & LEVELS)) / LEVELS;
    return from[channel] + ((to[channel] - from[channel]) * (cell >> 4)) / LEVELS;
  });
  return new Uint32Array(bytes.buffer);
}

/** @param {Raster} raster @param {Palette} palette The canvas is used again by the next call. */
export function imageOf({ columns, rows, cells, colours }, palette) {
  const resolved = colours.map((colour) => palette[colour]);
  const table = tables.get(`${resolved}`) ?? tableOf(resolved);
  tables.set(`${resolved}`, table);
  if (sheet.width !== columns || sheet.height !== rows) {
    [sheet.width, sheet.height] = [columns, rows];
  }
  if (image.width !== columns || image.height !== rows) image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  for (let cell = 0; cell < cells.length; cell++) pixels[cell] = table[cells[cell]];
  context.putImageData(image, 0, 0);
  return sheet;
}
