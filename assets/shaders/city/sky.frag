// The painted sky.
#include "city/panorama.glsl"

uniform sampler2D u_panorama;
in vec3 v_direction;
out vec4 o_light;

void main() {
    o_light = textureLod(u_panorama, toPanorama(normalize(v_direction)), 0.0);
}
