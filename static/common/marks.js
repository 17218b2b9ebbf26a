/** What a view says about a vertex. The bits are those of Mark in core/playback/encoding.py. */
export const CHOSEN = 1;
export const MOVED = 2;
export const COMPLEMENTARY = 4;
export const SATURATED = 8;
export const IN_A = 16;
export const IMPROVING = 32;
