// Adds the blurred bright parts back to the picture.
#include "filter/source.glsl"

uniform sampler2D u_glow;
uniform float u_strength;

void main() {
    o_color = here(u_source) + vec4(u_strength * here(u_glow).rgb, 0.0);
}
