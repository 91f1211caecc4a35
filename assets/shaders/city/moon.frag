// The moon's disc, with its seas.
#include "common/noise.glsl"

uniform float u_gain;

in vec2 v_disc;
out vec4 o_light;

void main() {
    float radius = length(v_disc);
    float inside = clamp((1.0 - radius) / (fwidth(radius) + 1e-4) + 0.5, 0.0, 1.0);
    float relief = 0.6 * valueNoise(v_disc * 1.9 + 7.2) + 0.28 * valueNoise(v_disc * 4.7 + 20.0) + 0.12 * valueNoise(v_disc * 11.0 + 40.0);
    float land = mix(0.25, 1.0, smoothstep(0.36, 0.7, relief + 0.12 * radius));
    o_light = vec4(vec3(0.92, 0.95, 1.0) * u_gain * land * inside, 0.0);
}
