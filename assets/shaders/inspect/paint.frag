// A snapshot's numbers as a picture: exposed colour, depth from white (near) to dark, stencil counts in false colour.
#include "common/color.glsl"
#include "inspect/kinds.glsl"

uniform sampler2D u_values;
uniform sampler2D u_palette;
uniform bool u_grey;
uniform bool u_linearLight;
uniform float u_gain;
uniform vec2 u_depthRange;

in vec2 v_uv;
out vec4 o_color;

vec3 paint(vec2 texel) {
    vec4 values = texelFetch(u_values, clamp(ivec2(texel), ivec2(0), textureSize(u_values, 0) - 1), 0);
    if (u_kind == STENCIL) {
        return texelFetch(u_palette, ivec2(values.r, 0), 0).rgb;
    }
    if (u_kind == DEPTH) {
        float share = clamp((values.r - u_depthRange.x) / (u_depthRange.y - u_depthRange.x), 0.0, 1.0);
        return vec3(values.g < 1.0 ? 1.0 - 0.9 * share : 0.0);
    }
    vec3 color = finite(u_grey ? values.rrr : values.rgb) * u_gain;
    return u_linearLight ? toSrgb(acesCurve(color)) : min(color, 1.0);
}

void main() {
    vec2 texel = v_uv * vec2(textureSize(u_values, 0));
    // Shrunk, a pixel is the mean of up to three by three samples; otherwise it is exactly one.
    vec2 footprint = fwidth(texel);
    int side = clamp(int(ceil(footprint.x - 0.05)), 1, 3);
    vec3 sum = vec3(0.0);
    for (int i = 0; i < side * side; i++) {
        sum += paint(texel + ((vec2(i % side, i / side) + 0.5) / float(side) - 0.5) * footprint);
    }
    o_color = vec4(sum / float(side * side), 1.0);
}
