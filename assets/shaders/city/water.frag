// The harbour: the mirror image, shaken by ripples, and stronger at a grazing angle.
#include "common/camera.glsl"
#include "common/lighting.glsl"
#include "common/surface.glsl"

const vec3 DEEP = vec3(0.001, 0.004, 0.010);

uniform sampler2D u_streaks;
uniform vec2 u_halfSize;
uniform float u_swell;   // from 0 to 1, once in the period of all the waves

in vec3 v_position;
in vec4 v_haze;

// Four waves at once, each much like a sine and of period 1. Those too fine for the pixels fade out.
vec4 waves(vec4 phase) {
    vec4 t = fract(phase) * 2.0 - 1.0;
    return 4.0 * t * (1.0 - abs(t)) * clamp(1.3 - 2.2 * fwidth(phase), 0.0, 1.0);
}

void main() {
    vec2 p = v_position.xz;
    vec4 swell = waves(p.x * vec4(0.011, -0.019, 0.043, -0.052) + p.y * vec4(0.031, 0.047, 0.023, 0.083)
                       + u_swell * vec4(3.0, -4.0, 5.0, 6.0));
    // The long waves bend the short ones, which hides that all are regular.
    vec4 chop = waves(p.x * vec4(0.071, -0.093, 0.190, -0.260) + p.y * vec4(0.157, 0.243, 0.410, 0.330)
                      + 0.33 * swell.wzxy + 0.21 * swell.zxwy + u_swell * vec4(-9.0, 11.0, 14.0, -17.0));
    vec2 slope = vec2(dot(swell, vec4(0.1, -0.15, 0.2, -0.2)) + dot(chop, vec4(0.35, -0.35, 0.4, -0.4)),
                      dot(swell, vec4(0.2, 0.25, 0.1, 0.3)) + dot(chop, vec4(0.45, 0.45, 0.35, 0.3)));

    vec3 toEye = normalize(u_eye - v_position);
    float grazing = min(toEye.y * 6.0, 1.0);
    vec2 uv = 0.5 * gl_FragCoord.xy / u_halfSize + slope * vec2(0.0035, 0.016) * grazing;
    float share = fresnel(toEye.y * 0.8 + 0.03 * slope.y * grazing, 0.3);
    vec3 light = DEEP + textureLod(u_streaks, uv, 0.0).rgb * share * vec3(0.78, 0.86, 0.95);
    writeSurface(light + 0.25 * v_haze.rgb, vec3(0.004, 0.007, 0.010), 1.0, vec3(0.16 * slope.x, 1.0, 0.16 * slope.y));
}
