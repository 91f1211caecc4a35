// A cord or a stem, to be stretched: white, with a clear margin that keeps its edges smooth.
#include "labs/blending/sheet.glsl"

void paint(vec2 point) {
    lay(vec3(1.0), 1.0 - smoothstep(0.15, 0.6, abs(point.x)));
}
