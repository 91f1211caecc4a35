package dev.afterglow.exercise;

/** What a shader wrote for one sample: RGBA, bottom row first. A function's call has one pixel. */
record Output(int width, int height, float[] rgba) {
    float at(int x, int y, int channel) {
        return rgba[4 * (y * width + x) + channel];
    }
}
