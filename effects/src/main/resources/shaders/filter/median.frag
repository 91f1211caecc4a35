// The median of the square round this pixel, each channel alone. The counting is in median-count.glsl.
#include "filter/lanes.glsl"

#ifndef RADIUS
#define RADIUS 2
#endif

#ifdef PACKED
uniform sampler2D u_packed;
#define readFour(x, y) floatBitsToInt(near(u_packed, x, y))
#else
#define readFour(x, y) fourPixels(x, y)
#endif

#include "filter/median-count.glsl"

void main() {
    readSquare();
    o_color = vec4(fromLanes(medianOfSquare(0)), here(u_source).a);
}
