// A mistake: a blur of three taps, made wider by spreading them apart. The pixels in between are never read.
#include "filter/source.glsl"

uniform vec2 u_stride;

vec4 tap(float i) {
    ivec2 offset = ivec2(round(i * u_stride));
    return near(offset.x, offset.y);
}

void main() {
    o_color = (tap(-1.0) + tap(0.0) + tap(1.0)) / 3.0;
}
