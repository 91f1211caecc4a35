// The night round the courtyard: stars, a moon, and two ranges of mountains that stand in mist.
#include "common/shapes.glsl"
#include "labs/shadow-volumes/night.glsl"
#include "scenery/sky.glsl"

const vec3 ZENITH = vec3(0.002, 0.004, 0.016);
const vec3 AIRGLOW = vec3(0.020, 0.042, 0.115);
const vec3 ROCK = vec3(0.003, 0.006, 0.020);
const vec3 MOONLIGHT = vec3(0.55, 0.7, 1.0);
const vec3 TO_MOON = vec3(-0.8613, 0.14, -0.4884);
const float MOON_RADIUS = 0.02;   // radians

in vec3 v_direction;
out vec4 o_color;

// From 0 to 1. Each zigzag has a whole number of peaks, so that the range closes round the horizon.
float crest(float turns) {
    return dot(abs(fract(turns * vec4(11.0, 29.0, 67.0, 173.0)) - 0.5), vec4(0.95, 0.65, 0.3, 0.1));
}

void main() {
    vec3 direction = normalize(v_direction);
    float turns = atan(direction.x, direction.z) / TAU;
    float up = max(direction.y, 0.0);
    float pixel = fwidth(direction.y) + 1e-6;

    vec3 fromMoon = direction - TO_MOON;
    vec3 light = ZENITH + AIRGLOW / (1.0 + 110.0 * up * up);
    light += MOONLIGHT * (0.12 / (1.0 + 700.0 * dot(fromMoon, fromMoon)) + 1.5 * skyDisc(direction, TO_MOON, MOON_RADIUS, pixel));
    light += MOONLIGHT * 5.0 * up * stars(vec2(turns * 300.0, up * 48.0), 0.05, 7.0);

    light = mix(light, mix(MIST, ROCK, min(0.3 + 4.0 * up, 1.0)), inside(up - 0.085 * crest(turns + 0.13), pixel));
    light = mix(light, mix(MIST, ROCK, min(45.0 * up, 1.0)), inside(up - 0.04 * crest(2.0 * turns + 0.4), pixel));
    o_color = vec4(light, 1.0);
}
