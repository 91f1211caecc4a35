// A result as the student sees it: over a chequerboard where it is transparent, or as its difference from the reference.
#include "common/color.glsl"

const vec3 NOT_A_NUMBER = vec3(1.0, 0.0, 1.0);
const vec3 SLIGHT = vec3(0.5, 0.1, 0.12);
const vec3 GROSS = vec3(1.0, 0.7, 0.33);

const int SQUARE_PIXELS = 8;

uniform sampler2D u_result;
uniform sampler2D u_reference;
uniform bool u_difference;
uniform float u_tolerance;
uniform int u_zoom;

out vec4 o_color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 raw = texelFetch(u_result, pixel / u_zoom, 0);
    vec4 result = clamp(raw, 0.0, 1.0);
    vec4 reference = clamp(texelFetch(u_reference, pixel / u_zoom, 0), 0.0, 1.0);

    vec4 errors = abs(result - reference);
    float error = max(max(errors.r, errors.g), max(errors.b, errors.a));
    vec3 marked = error > u_tolerance ? mix(SLIGHT, GROSS, error)
                                      : vec3(0.06 + 0.2 * luminance(reference.rgb));

    float chequer = 0.35 + 0.25 * float((pixel.x / SQUARE_PIXELS + pixel.y / SQUARE_PIXELS) & 1);
    vec3 shown = u_difference ? marked : mix(vec3(chequer), result.rgb, result.a);
    o_color = vec4(any(isnan(raw)) || any(isinf(raw)) ? NOT_A_NUMBER : shown, 1.0);
}
