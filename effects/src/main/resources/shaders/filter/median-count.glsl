// The exact median of a square, each channel alone, found by counting and without sorting: it is the highest level
// that more than half of the pixels reach, and each round settles one of its bits. The pixels are read only once.
// The including file defines RADIUS, and readFour(x, y), which gives what fourPixels(x, y) would.
const int SIDE = 2 * RADIUS + 1;
const int FOURS = SIDE / 4 + 1;     // a row; the last of them hangs over by at least one pixel

// Compilers unroll a short loop but not two nested ones, and only unrolled does the array stay in registers.
#define EACH_ROW(F) F(0) F(1) F(2) F(3) F(4) F(5) F(6) F(7) F(8) F(9) F(10) F(11) F(12) F(13) F(14)
#define READ(row) if (row < SIDE) readRow(row);
#define COUNT(row) if (row < SIDE) count += reaching(row, left, bar);

ivec4 square[SIDE * FOURS];

void readRow(int row) {
    for (int i = 0; i < FOURS; i++) {
        square[row * FOURS + i] = readFour(4 * i + 3 - RADIUS, row - RADIUS);
    }
}

void readSquare() {
    EACH_ROW(READ)
}

// In each lane, how many pixels of a row reach the bar.
int reaching(int row, int left, int bar) {
    int guards = 0;
    for (int i = 0; i < SIDE; i++) {
        int column = left + i;
        guards += (square[row * FOURS + column / 4][column % 4] - bar) & GUARDS;
    }
    return guards >> GUARD;
}

// The median of the square that has been read, or with a left of 1, of the square one pixel to its right.
int medianOfSquare(int left) {
    int median = 0;
    for (int bit = 128; bit > 0; bit >>= 1) {
        int bar = median + bit * ONES;
        int count = GUARDS - (SIDE * SIDE / 2 + 1) * ONES;
        EACH_ROW(COUNT)
        median += bit * ((count >> GUARD) & ONES);
    }
    return median;
}
