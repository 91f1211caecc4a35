// A snapshot's numbers as a picture: exposed colour, depth from white (near) to dark, stencil counts in false colour.
// NaN is magenta and infinity cyan. Where only changes are shown, the rest is a dark chequer.
#include "common/color.glsl"
#include "inspect/kinds.glsl"

uniform sampler2D u_values;
uniform sampler2D u_palette;
uniform sampler2D u_earlier;
uniform int u_baseline;
uniform vec4 u_cleared;
uniform bool u_grey;
uniform bool u_linearLight;
uniform float u_gain;
uniform vec2 u_depthRange;

in vec2 v_uv;
out vec4 o_color;

const int EARLIER = 1;
const int CLEARED = 2;
const uint INFINITY = 0x7f800000u;

bool isUnchanged(vec4 values, ivec2 texel) {
    if (u_baseline == EARLIER) {
        vec4 before = texelFetch(u_earlier, texel, 0);
        return u_kind == DEPTH ? values.g == before.g : floatBitsToUint(values) == floatBitsToUint(before);
    }
    // A clear colour is rounded to the buffer's precision.
    bool clear = u_kind == DEPTH ? values.g == 1.0 : u_kind == STENCIL ? values.r == 0.0
            : all(lessThan(abs(u_grey ? values.rrr - u_cleared.r : values.rgb - u_cleared.rgb), vec3(0.6 / 255.0)));
    return u_baseline == CLEARED && clear;
}

vec3 paint(vec4 values) {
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
    uint greatest = 0u;   // by its bits, because a compiler may assume that there is no NaN
    for (int i = 0; i < side * side; i++) {
        vec2 offset = ((vec2(i % side, i / side) + 0.5) / float(side) - 0.5) * footprint;
        ivec2 at = clamp(ivec2(texel + offset), ivec2(0), textureSize(u_values, 0) - 1);
        vec4 values = texelFetch(u_values, at, 0);
        uvec4 size = floatBitsToUint(values) & 0x7fffffffu;
        greatest = max(greatest, max(max(size.r, size.g), max(size.b, size.a)));
        sum += isUnchanged(values, at) ? vec3(0.06 + 0.04 * float((at.x / 16 + at.y / 16) % 2)) : paint(values);
    }
    bool marked = u_kind == COLOR && greatest >= INFINITY;
    o_color = vec4(!marked ? sum / float(side * side) : greatest > INFINITY ? vec3(1.0, 0.0, 1.0) : vec3(0.0, 1.0, 1.0), 1.0);
}
