// A star chart: the night, the Milky Way, and a slowly turning grid.
#include "common/noise.glsl"
#include "common/shapes.glsl"
#include "stencil/stage.glsl"

uniform float u_turn;   // radians

in vec2 v_uv;
out vec4 o_color;

float stars(vec2 point, float density, float rarity) {
    ivec2 cell = ivec2(floor(point * density));
    vec2 offset = (fract(point * density) - 0.2 - 0.6 * vec2(hash(cell + 19), hash(cell + 43))) / density;
    float size = max(0.0022, 0.7 * u_pixel);
    return pow(hash(cell), rarity) * exp(-dot(offset, offset) / (size * size)) * 0.0022 / size;
}

void main() {
    vec2 point = onStage(v_uv);
    vec2 sky = rotated(point, u_turn + 0.5);
    float cloud = 0.55 * valueNoise(sky * 2.2) + 0.3 * valueNoise(sky * 5.3) + 0.15 * valueNoise(sky * 13.0);
    float band = exp(-2.6 * sky.y * sky.y) * cloud * cloud;
    vec3 light = vec3(0.003, 0.006, 0.022) + band * mix(vec3(0.015, 0.06, 0.14), vec3(0.12, 0.025, 0.13), smoothstep(-1.5, 1.5, sky.x));
    light += vec3(0.8, 0.9, 1.2) * (stars(sky, 13.0, 5.0) * 1.4 + stars(sky, 41.0, 7.0) * (0.15 + 1.5 * band));

    float radius = length(sky);
    float rings = stroke((fract(radius / 0.48 + 0.5) - 0.5) * 0.48, 0.0008, u_pixel);
    float spokes = stroke(folded(sky, 12.0).x, 0.0006, u_pixel) * step(0.48, radius);
    float ticks = stroke(folded(sky, 180.0).x, 0.0012, u_pixel) * inside(abs(radius - 1.46) - 0.02, u_pixel);
    light += vec3(0.1, 0.065, 0.028) * (0.7 * rings + 0.5 * spokes + 1.6 * ticks + stroke(radius - 1.48, 0.0015, u_pixel));
    o_color = vec4(light, 1.0);
}
