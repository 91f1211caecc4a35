// The harbour's sunset, and the two outputs that each of its surfaces writes at once.
#include "common/camera.glsl"
#include "scenery/sky.glsl"

uniform vec3 u_toSun;
uniform float u_swell;      // from 0 to 1, once in the period of all the waves

layout(location = 0) out vec4 o_light;
layout(location = 1) out vec4 o_normal;

const vec3 SUNLIGHT = vec3(3.0, 1.4, 0.45);

// The sky without sun or clouds, which is also the colour of the haze.
vec3 skyGlow(vec3 direction) {
    float sunward = 0.5 + 0.5 * dot(direction, u_toSun);
    sunward *= sunward;
    float near = sunward * sunward * sunward;
    vec3 high = vec3(0.006, 0.098, 0.16);
    mat3 bands = mat3(high + near * near * vec3(1.2, 0.42, 0.07),
                      mix(vec3(0.69, 0.04, -0.12), vec3(1.49, 0.31, -0.17), sunward),
                      vec3(0.0));
    return skyGradient(max(direction.y, 0.0), vec3(0.002, 0.012, 0.06), bands, vec3(4.5, 16.6, 0.0));
}

void emit(vec3 light, vec3 normal) {
    o_light = vec4(light, 1.0);
    o_normal = vec4(0.5 + 0.5 * normal, 1.0);
}
