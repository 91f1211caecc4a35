// Copies pixels from some way off: cuts a tile out of a picture, or pastes it back.
#include "filter/source.glsl"

uniform ivec2 u_offset;

void main() {
    o_color = near(u_offset.x, u_offset.y);
}
