// Heat is counted in whole units. A half float holds every whole number up to 2048, so these sums are exact, in any
// order, over the whole of the scale. An 8-bit target is full at 255.
const float HEAT_UNIT = 1.0 / 256.0;
const float HOTTEST_UNITS = 2048.0;
