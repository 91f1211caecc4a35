// Rock, paint and sail: the low sun with its shadow, light from the sky and the sea, lamps, and haze.
#include "common/lighting.glsl"
#include "common/mesh.glsl"
#include "labs/filters/daylight.glsl"
#include "shadow/map/lookup.glsl"

uniform ShadowSampler u_sunDepth;
uniform mat4 u_sunView;

float sunlit(vec3 position) {
    vec3 seen = 0.5 + 0.5 * (u_sunView * vec4(position, 1.0)).xyz;
    return visibility(u_sunDepth, vec3(seen.xy, min(seen.z, 1.0)));
}

void main() {
    vec3 position = v_position;
    vec3 normal = normalize(v_normal);
    vec3 toEye = u_eye - position;
    float distance = length(toEye);
    toEye /= distance;

    // Rock is dark where the waves wet it.
    vec3 color = v_color.rgb * (0.45 + 0.55 * smoothstep(0.1, 0.5, position.y));
    vec3 ambient = mix(vec3(0.03, 0.06, 0.1), vec3(0.09, 0.16, 0.3), 0.5 + 0.5 * normal.y)
                 + vec3(0.26, 0.13, 0.1) * max(dot(normal, vec3(-0.6, 0.4, 0.69)), 0.0);
    vec3 light = color * ambient + v_color.rgb * (v_color.a - 1.0)
               + 0.8 * SUNLIGHT * sunlit(position + 0.04 * normal) * shade(normal, u_toSun, toEye, color, vec3(0.03), 24.0);
    vec3 haze = 0.5 * skyGlow(vec3(-toEye.x, 0.06, -toEye.z)) + vec3(0.0, 0.01, 0.05);
    emit(mix(light, haze, smoothstep(40.0, 720.0, distance)), normal);
}
