// The painted sky.
#include "city/panorama.glsl"
#include "common/surface.glsl"

uniform sampler2D u_panorama;
in vec3 v_direction;

void main() {
    vec3 light = textureLod(u_panorama, toPanorama(normalize(v_direction)), 0.0).rgb;
    writeSurface(light, vec3(0.0), 0.0, vec3(0.0, 1.0, 0.0));
}
