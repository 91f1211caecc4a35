// The medians of two pixels side by side. Their squares differ by one column, so one reading serves both.
// The result is half as wide as the picture, and median-spread.frag takes its pairs apart.
#include "filter/lanes.glsl"

#ifndef RADIUS
#define RADIUS 5
#endif

uniform sampler2D u_packed;

// The left pixel of the pair is twice as far from the edge as this fragment is.
ivec4 readFour(int x, int y) {
    return floatBitsToInt(near(u_packed, int(gl_FragCoord.x) + x, y));
}

#include "filter/median-count.glsl"

void main() {
    readSquare();
    ivec2 medians = ivec2(medianOfSquare(0), medianOfSquare(1));
    o_color = vec4(intBitsToFloat(FLOAT_BITS | medians), 0.0, 1.0);
}
