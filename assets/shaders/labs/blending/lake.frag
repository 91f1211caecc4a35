// The backdrop: the panorama above the horizon, and its rippled reflection below.
// With DISPLAY it writes screen values, and an alpha that falls with height, for the playground to blend with.
#include "labs/blending/horizon.glsl"
#include "common/color.glsl"
#include "common/noise.glsl"
#include "scenery/water.glsl"

uniform sampler2D u_panorama;
uniform vec3 u_deep;
uniform float u_phase;   // in turns

in vec3 v_direction;
out vec4 o_color;

void main() {
    vec2 at = vec2(atan(v_direction.x, -v_direction.z), v_direction.y * inversesqrt(dot(v_direction.xz, v_direction.xz) + 1e-6));
    float below = max(-at.y, 0.0);
    vec2 water = vec2(at.x, 1.0) / (below + 0.07);
    vec2 slope = waterSlope(water * vec2(4.0, 15.0), u_phase);
    float rough = min(below * 14.0, 1.0) * (0.006 + 0.075 * below);
    vec2 seen = vec2(at.x + 0.35 * rough * slope.x, abs(abs(at.y) + rough * 1.7 * slope.y));

    vec3 light = textureLod(u_panorama, toPanorama(seen), 0.0).rgb;
    light = mix(u_deep, light, at.y < 0.0 ? 0.8 / (1.0 + 7.0 * below) : 1.0);
#ifdef DISPLAY
    o_color = vec4(toSrgb(acesCurve(light)) + dither(gl_FragCoord.xy) / 255.0, clamp(0.6 - 2.0 * at.y, 0.0, 1.0));
#else
    o_color = vec4(light, 1.0);
#endif
}
