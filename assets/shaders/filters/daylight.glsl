// The harbour's sunset, and the two outputs that each of its surfaces writes at once.
#include "common/camera.glsl"

uniform vec3 u_toSun;
uniform float u_up;         // -1 while the mirror image is drawn
uniform float u_swell;      // radians, once round in a period of all the waves

layout(location = 0) out vec4 o_light;
layout(location = 1) out vec4 o_normal;

const vec3 SUNLIGHT = vec3(3.0, 1.4, 0.45);

// The sky without sun or clouds, which is also the colour of the haze.
vec3 skyGlow(vec3 direction) {
    float sunward = 0.5 + 0.5 * dot(direction, u_toSun);
    sunward *= sunward;
    float near = sunward * sunward * sunward;
    float low = 1.0 - clamp(direction.y, 0.0, 1.0);
    low *= low;
    float middle = low * low;
    float horizon = middle * middle * middle * middle;
    vec3 sky = mix(vec3(0.002, 0.012, 0.06), vec3(0.008, 0.11, 0.22), middle);
    sky = mix(sky, mix(vec3(0.7, 0.15, 0.1), vec3(1.5, 0.42, 0.05), sunward), horizon);
    return sky + near * near * middle * vec3(1.2, 0.42, 0.07);
}

void emit(vec3 light, vec3 normal) {
    o_light = vec4(light, 1.0);
    o_normal = vec4(0.5 + 0.5 * normal, 1.0);
}
