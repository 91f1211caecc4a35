// A star chart: the night, the Milky Way, and a slowly turning grid.
#include "common/shapes.glsl"
#include "labs/stencil/stage.glsl"
#include "scenery/clouds.glsl"
#include "scenery/sky.glsl"

uniform float u_turn;   // radians

in vec2 v_uv;
out vec4 o_color;

// No star is smaller than a pixel, and one that is widened is dimmed.
float starField(vec2 point, float density, float rarity) {
    float size = max(0.0022, 0.7 * u_pixel);
    return stars(point * density, size * density, rarity) * 0.0022 / size;
}

void main() {
    vec2 point = onStage(v_uv);
    vec2 sky = rotated(point, u_turn + 0.5);
    float cloud = cloudDensity(sky * 2.2, 3) - 0.05;
    float band = exp(-2.6 * sky.y * sky.y) * cloud * cloud;
    vec3 light = vec3(0.003, 0.006, 0.022) + band * mix(vec3(0.015, 0.06, 0.14), vec3(0.12, 0.025, 0.13), smoothstep(-1.5, 1.5, sky.x));
    light += vec3(0.8, 0.9, 1.2) * (starField(sky, 13.0, 5.0) * 1.4 + starField(sky, 41.0, 7.0) * (0.15 + 1.5 * band));

    float radius = length(sky);
    float rings = stroke((fract(radius / 0.48 + 0.5) - 0.5) * 0.48, 0.0008, u_pixel);
    float spokes = stroke(folded(sky, 12.0).x, 0.0006, u_pixel) * step(0.48, radius);
    float ticks = stroke(folded(sky, 180.0).x, 0.0012, u_pixel) * inside(abs(radius - 1.46) - 0.02, u_pixel);
    light += vec3(0.1, 0.065, 0.028) * (0.7 * rings + 0.5 * spokes + 1.6 * ticks + stroke(radius - 1.48, 0.0015, u_pixel));
    o_color = vec4(light, 1.0);
}
