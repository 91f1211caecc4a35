// The sides of a shadow volume as a faint glow. Every face adds to it, so overlapping volumes are brighter.
#include "shadow/volume/fade.glsl"

const float DENSITY = 0.045;

uniform vec3 u_color;

in vec4 v_world;
out vec4 o_color;

void main() {
    o_color = vec4(u_color * DENSITY * fade(v_world), 0.0);
}
