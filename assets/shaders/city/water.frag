// The harbour: the mirror image, shaken by ripples, and stronger at a grazing angle.
#include "common/camera.glsl"
#include "common/lighting.glsl"
#include "common/surface.glsl"
#include "scenery/water.glsl"

const vec3 DEEP = vec3(0.001, 0.004, 0.010);

uniform sampler2D u_streaks;
uniform vec2 u_halfSize;
uniform float u_swell;   // from 0 to 1, once in the period of all the waves

in vec3 v_position;
in vec4 v_haze;

void main() {
    vec2 slope = waterSlope(v_position.xz, u_swell);

    vec3 toEye = normalize(u_eye - v_position);
    float grazing = min(toEye.y * 6.0, 1.0);
    vec2 uv = 0.5 * gl_FragCoord.xy / u_halfSize + slope * vec2(0.0035, 0.016) * grazing;
    float share = fresnel(toEye.y * 0.8 + 0.03 * slope.y * grazing, 0.3);
    vec3 light = DEEP + textureLod(u_streaks, uv, 0.0).rgb * share * vec3(0.78, 0.86, 0.95);
    writeSurface(light + 0.25 * v_haze.rgb, vec3(0.004, 0.007, 0.010), 1.0, vec3(0.16 * slope.x, 1.0, 0.16 * slope.y));
}
