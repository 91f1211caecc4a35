// The polygon's paint, iridescent as a butterfly's wing. It knows nothing of the shape: the stencil cuts it out.
#include "common/noise.glsl"
#include "labs/stencil/stage.glsl"

uniform float u_shimmer;   // radians

in vec2 v_uv;
out vec4 o_color;

void main() {
    vec2 point = onStage(v_uv);
    vec2 side = vec2(abs(point.x) + 0.04, point.y);
    float radius = length(side);
    float angle = atan(side.y, side.x) + 0.22 * radius;
    float fibres = valueNoise(vec2(angle * 70.0, radius * 3.0));
    float outward = radius + 0.14 * valueNoise(vec2(angle * 9.0, radius * 2.0)) + 0.06 * fibres + 0.06 * sin(u_shimmer - 2.0 * point.x);

    vec3 color = mix(vec3(0.5, 1.3, 1.25), vec3(0.0, 0.42, 0.85), smoothstep(0.08, 0.46, outward));
    color = mix(color, vec3(0.03, 0.035, 0.6), smoothstep(0.42, 0.85, outward));
    color = mix(color, vec3(0.55, 0.02, 0.36), smoothstep(0.85, 1.2, outward));
    color = mix(color, vec3(1.3, 0.36, 0.04), smoothstep(1.18, 1.5, outward));

    float vein = abs(fract(angle * 4.2) - 0.5) * radius / 4.2;
    color *= (0.72 + 0.4 * fibres) * (0.45 + 0.55 * smoothstep(0.0, 0.012 + u_pixel, vein));
    float scale = hash(ivec2(floor(point * 150.0)));
    color *= 1.0 + step(0.975, scale) * (1.0 + sin(3.0 * u_shimmer + 900.0 * scale));
    o_color = vec4(color, 1.0);
}
