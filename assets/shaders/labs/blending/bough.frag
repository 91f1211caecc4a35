// Bark and brass against the light: nearly black, with a bright rim.
#include "common/mesh.glsl"

uniform vec3 u_toSun;
uniform vec3 u_sunlight;

out vec4 o_color;

void main() {
    vec3 normal = normalize(v_normal);
    float rim = 1.0 - abs(dot(normal, normalize(u_eye - v_position)));
    float facing = max(dot(normal, u_toSun) + 0.45 - 0.5 * normal.y, 0.0);
    o_color = vec4(v_color.rgb * (vec3(0.3, 0.25, 0.45) + u_sunlight * facing * (0.25 + 2.0 * rim * rim)), 1.0);
}
