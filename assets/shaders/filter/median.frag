// The exact median of a square, each channel alone, found by counting and without sorting: it is the highest level
// that more than half of the pixels reach, and each round settles one of its bits. The pixels are read only once.
// Red, green and blue lie side by side in one integer, so a single subtraction compares all three.
#include "filter/source.glsl"

#ifndef RADIUS
#define RADIUS 2
#endif

const int SIDE = 2 * RADIUS + 1;
const int LANE = 10;                                // bits a channel
const int ONES = 1 | (1 << LANE) | (1 << 2 * LANE);
const int GUARD = 8;                                // a bit above each level, which a failed comparison borrows
const int GUARDS = ONES << GUARD;

// Compilers unroll a short loop but not two nested ones, and only unrolled does the array stay in registers.
#define EACH_ROW(F) F(0) F(1) F(2) F(3) F(4) F(5) F(6) F(7) F(8) F(9) F(10) F(11) F(12) F(13) F(14)
#define READ(row) if (row < SIDE) read(row);
#define COUNT(row) if (row < SIDE) count += reaching(row, bar);

int square[SIDE * SIDE];

void read(int row) {
    for (int i = 0; i < SIDE; i++) {
        ivec3 level = levels(near(i - RADIUS, row - RADIUS));
        square[row * SIDE + i] = GUARDS | level.r | (level.g << LANE) | (level.b << 2 * LANE);
    }
}

// In each lane, how many pixels of a row reach the bar.
int reaching(int row, int bar) {
    int count = 0;
    for (int i = 0; i < SIDE; i++) {
        count += ((square[row * SIDE + i] - bar) >> GUARD) & ONES;
    }
    return count;
}

void main() {
    EACH_ROW(READ)
    int median = 0;
    for (int bit = 128; bit > 0; bit >>= 1) {
        int bar = median + bit * ONES;
        int count = GUARDS - (SIDE * SIDE / 2 + 1) * ONES;
        EACH_ROW(COUNT)
        median += bit * ((count >> GUARD) & ONES);
    }
    ivec3 level = (ivec3(median) >> ivec3(0, LANE, 2 * LANE)) & 255;
    o_color = vec4(vec3(level) / 255.0, here(u_source).a);
}
