// Shows the stencil as layers of enamel: a colour and a printed number for each value, lit where the test passed.
#include "common/noise.glsl"
#include "labs/stencil/digits.glsl"
#include "labs/stencil/stage.glsl"

uniform sampler2D u_values;   // red is the stencil value over 255; green is 1 where the test passed
uniform float u_deepest;      // the value that gets the last colour
uniform float u_light;        // the angle of the sheen, in radians

in vec2 v_uv;
out vec4 o_color;

const float NUMBER_PITCH = 0.105;
const int SHADOW_READS = 5;
const vec3 ENAMELS[7] = vec3[](vec3(0.035, 0.09, 0.24), vec3(0.0, 0.36, 0.42), vec3(0.01, 0.07, 0.6),
        vec3(0.5, 0.015, 0.3), vec3(1.1, 0.1, 0.03), vec3(1.4, 0.55, 0.05), vec3(2.2, 1.5, 0.6));

// Values that wrapped below zero count down from 256.
float layers(float red) {
    float value = floor(red * 255.0 + 0.5);
    return min(value, 256.0 - value);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec2 point = onStage(v_uv);
    vec2 here = texelFetch(u_values, pixel, 0).rg;
    int value = int(here.r * 255.0 + 0.5);

    float shade = pow(min(layers(here.r) / u_deepest, 1.0), 0.85) * 6.0;
    vec3 color = mix(ENAMELS[int(shade)], ENAMELS[min(int(shade) + 1, 6)], fract(shade));
    color = value > 127 ? color.gbr : color;

    float shadow = 0.0;
    for (int i = 0; i < SHADOW_READS; i++) {
        float reach = (float(i) + 0.5 + dither(gl_FragCoord.xy)) / float(SHADOW_READS);
        ivec2 toward = pixel + ivec2(vec2(-0.6, 0.8) * reach * reach * 0.09 / u_pixel);
        float there = texelFetch(u_values, clamp(toward, ivec2(0), textureSize(u_values, 0) - 1), 0).r;
        shadow += layers(there) > layers(here.r) ? 1.0 : 0.0;
    }
    // Engine-turned metal under the enamel, whose grooves catch the light in two fans.
    float radius = length(point);
    float grooves = sin(radius * 260.0 + 2.5 * sin(36.0 * atan(point.y, point.x + 1e-6))) * inside(u_pixel - 0.008, 0.004);
    float sheen = pow(abs(rotated(point, u_light).x) / (radius + 0.05), 6.0);
    color *= (0.7 + 0.55 * sheen + (0.05 + 0.13 * sheen) * grooves) * (1.0 - 0.6 * shadow / float(SHADOW_READS));

    bool passed = here.g > 0.5;
    color *= (passed ? 1.0 : 0.15) / (1.0 + 0.35 * radius * radius);

    int places = value > 99 ? 3 : value > 9 ? 2 : 1;
    float size = NUMBER_PITCH * (places == 3 ? 0.13 : 0.18);
    vec2 cell = (fract(point / NUMBER_PITCH + 0.5) - 0.5) * NUMBER_PITCH;
    float ink = stroke(toNumber(cell / size, value, places) * size, 0.0032, u_pixel);
    o_color = vec4(mix(color, passed ? (shade > 3.7 ? 0.06 * color : 2.0 * color + 0.45) : 2.4 * color + 0.01, ink), 1.0);
}
