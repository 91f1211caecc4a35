// A glazed, chequered torus under a white key light and the sunset's rim light, or glowing wire.
#include "common/lighting.glsl"
#include "common/mesh.glsl"

uniform bool u_wire;

out vec4 o_color;

const vec3 TO_KEY = vec3(-0.48, 0.6, 0.64);
const vec2 CHECKS = vec2(16.0, 8.0);

void main() {
    vec3 normal = normalize(v_normal);
    vec3 toEye = normalize(u_eye - v_position);
    vec2 cell = v_uv * CHECKS;
    vec2 side = clamp((abs(fract(cell * 0.5) - 0.5) - 0.25) * 4.0 / max(fwidth(cell), 1e-4), -1.0, 1.0);
    vec3 glaze = mix(vec3(0.0, 0.32, 0.55), vec3(0.85, 0.95, 1.0), 0.5 + 0.5 * side.x * side.y);

    float facing = dot(normal, toEye);
    vec3 solid = 1.15 * shade(normal, TO_KEY, toEye, glaze, vec3(0.12), 80.0)
               + glaze * vec3(0.07, 0.1, 0.3) * (0.7 - 0.5 * normal.y)
               + vec3(1.6, 0.3, 0.5) * fresnel(abs(facing), 0.0);
    vec3 wire = mix(vec3(0.05, 0.4, 1.0), vec3(0.7, 3.0, 3.0), smoothstep(-0.3, 0.3, facing));
    o_color = vec4(u_wire ? wire : solid, 1.0);
}
