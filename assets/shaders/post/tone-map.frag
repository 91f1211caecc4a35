// Linear light to screen values: exposure, vignette, the film curve, gamma, and dither against banding.
#include "common/color.glsl"
#include "common/noise.glsl"

uniform sampler2D u_light;
uniform float u_gain;
uniform float u_vignette;
uniform bool u_compress;

in vec2 v_uv;
out vec4 o_color;

void main() {
    vec2 fromCentre = v_uv - 0.5;
    float gain = u_gain * (1.0 - 2.0 * u_vignette * dot(fromCentre, fromCentre));
    vec3 light = finite(texelFetch(u_light, ivec2(gl_FragCoord.xy), 0).rgb) * gain;
    vec3 display = u_compress ? acesCurve(light) : min(light, 1.0);
    o_color = vec4(toSrgb(display) + dither(gl_FragCoord.xy) / 255.0, 1.0);
}
