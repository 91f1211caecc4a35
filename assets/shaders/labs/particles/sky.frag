// An overcast sky with the moon behind it.
#include "labs/particles/night.glsl"

in vec3 v_direction;
out vec4 o_light;

void main() {
    vec3 direction = normalize(v_direction);
    vec3 offset = direction - TO_MOON;
    float near = dot(offset, offset);
    float moon = 0.5 * skyDisc(direction, TO_MOON, 0.022, 0.0045) + 0.16 / (1.0 + 500.0 * near);
    o_light = vec4(nightAir(direction) + vec3(0.7, 0.85, 1.0) * moon, 1.0);
}
