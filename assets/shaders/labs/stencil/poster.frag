// One card of the scroll view: a travel poster made from its number. With GHOST it is a faint plan of itself.
#include "common/noise.glsl"
#include "labs/stencil/digits.glsl"

uniform vec4 u_plate;

in vec2 v_local;
in vec2 v_point;
flat in int v_index;
out vec4 o_color;

const vec3 SKIES[5] = vec3[](vec3(0.4, 0.03, 0.16), vec3(0.01, 0.2, 0.42), vec3(0.07, 0.03, 0.3), vec3(0.8, 0.13, 0.03), vec3(0.0, 0.24, 0.22));
const vec3 HAZES[5] = vec3[](vec3(1.3, 0.42, 0.1), vec3(0.75, 0.8, 0.55), vec3(0.9, 0.2, 0.3), vec3(1.3, 0.75, 0.16), vec3(0.9, 0.7, 0.2));
const vec3 LANDS[5] = vec3[](vec3(0.04, 0.006, 0.05), vec3(0.003, 0.04, 0.08), vec3(0.01, 0.008, 0.06), vec3(0.1, 0.01, 0.012), vec3(0.002, 0.035, 0.035));

void main() {
    float pixel = max(length(dFdx(v_local)), length(dFdy(v_local)));
    float edge = toRoundedBox(v_local, u_plate.zw - 0.015, 0.08);
    int kind = v_index * 2 % 5;
    uint seed = uint(v_index) * 16u;
    vec2 at = v_local;

    vec3 color = mix(HAZES[kind], SKIES[kind], smoothstep(-0.15, 0.42, at.y));
    float sun = distance(at, vec2(0.55 * hash(seed) - 0.27, 0.12 + 0.14 * hash(seed + 1u))) - 0.08 - 0.07 * hash(seed + 2u);
    color += HAZES[kind] * 0.3 * exp(-9.0 * max(sun, 0.0));
    color = mix(color, vec3(1.2, 1.0, 0.6) + HAZES[kind], inside(sun, pixel));

    // Peaks, dunes or waves, in four rows.
    int terrain = v_index + 2 * (v_index / 3);
    for (int i = 0; i < 4; i++) {
        float near = float(i) / 3.0;
        float x = at.x * (1.3 + 0.9 * hash(seed + 3u + uint(i))) + 5.0 * hash(seed + 8u + uint(i));
        float peaks = 0.34 * abs(fract(x) - 0.5) + 0.09 * abs(fract(2.7 * x) - 0.5) - 0.08;
        float dunes = 0.05 * sin(3.6 * x) + 0.012 * sin(8.0 * x);
        float waves = -0.035 * abs(sin(9.0 * x)) - 0.02 + 0.04 * near;
        float top = 0.05 - 0.25 * near + (terrain % 3 == 0 ? peaks : terrain % 3 == 1 ? dunes : waves);
        vec3 land = mix(0.6 * SKIES[kind] + 0.12 * HAZES[kind], LANDS[kind], sqrt(near));
        land += HAZES[kind] * 0.8 * (1.0 - near) * clamp(top - at.y, 0.0, 0.2);
        color = mix(color, land, inside(at.y - top, 1.2 * pixel));
    }

    vec2 foot = at + u_plate.zw - vec2(0.17, 0.135);
    color = mix(color, vec3(1.2), stroke(toNumber(foot / 0.046, v_index + 1, 2) * 0.046, 0.008, pixel));
    color = mix(color, vec3(0.7), inside(toSegment(foot, vec2(0.15, 0.028), vec2(0.36 + 0.25 * hash(seed + 13u), 0.028)) - 0.014, pixel));
    color = mix(color, 0.35 * HAZES[kind], inside(toSegment(foot, vec2(0.146, -0.034), vec2(0.3, -0.034)) - 0.01, pixel));

#ifdef GHOST
    float fade = 1.0 / (1.0 + 0.25 * v_point.y * v_point.y);
    vec3 plan = vec3(0.05, 0.09, 0.2) * dot(color, vec3(0.35)) * inside(edge, pixel) + vec3(0.1, 0.2, 0.4) * stroke(edge, 0.004, pixel);
    o_color = vec4(plan, 0.3 * inside(edge, pixel)) * fade;
#else
    o_color = vec4(color, 1.0) * inside(edge, pixel);
#endif
}
