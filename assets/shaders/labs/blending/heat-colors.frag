// Turns the sums into colours on a logarithmic scale, and draws that scale at the left.
#include "labs/blending/heat.glsl"
#include "common/noise.glsl"
#include "common/shapes.glsl"

uniform sampler2D u_heat;
uniform vec3 u_scale;   // the bar's x, bottom and top, in shares of the picture

in vec2 v_uv;
out vec4 o_color;

const float KNEE_UNITS = 50.0;   // below this the scale is close to linear

vec3 palette(float level) {
    vec3 color = mix(vec3(0.02, 0.02, 0.07), vec3(0.13, 0.12, 0.46), clamp(level / 0.16, 0.0, 1.0));
    color = mix(color, vec3(0.55, 0.14, 0.6), clamp((level - 0.16) / 0.19, 0.0, 1.0));
    color = mix(color, vec3(0.96, 0.3, 0.33), clamp((level - 0.35) / 0.17, 0.0, 1.0));
    color = mix(color, vec3(1.0, 0.74, 0.25), clamp((level - 0.52) / 0.19, 0.0, 1.0));
    return mix(color, vec3(1.0, 1.0, 0.94), clamp((level - 0.71) / 0.29, 0.0, 1.0));
}

void main() {
    float units = texelFetch(u_heat, ivec2(gl_FragCoord.xy), 0).r / HEAT_UNIT;
    vec3 color = palette(log(1.0 + units / KNEE_UNITS) / log(1.0 + HOTTEST_UNITS / KNEE_UNITS));

    vec2 size = vec2(textureSize(u_heat, 0));
    vec2 centre = vec2(u_scale.x, 0.5 * (u_scale.y + u_scale.z));
    float bar = toRoundedBox((v_uv - centre) * size, vec2(0.009, 0.5 * (u_scale.z - u_scale.y)) * size.y, 0.009 * size.y);
    color = mix(color, vec3(0.5, 0.48, 0.62), inside(bar - 1.0, 1.0));
    color = mix(color, palette((v_uv.y - u_scale.y) / (u_scale.z - u_scale.y)), inside(bar, 1.0));
    o_color = vec4(color + dither(gl_FragCoord.xy) / 255.0, 1.0);
}
