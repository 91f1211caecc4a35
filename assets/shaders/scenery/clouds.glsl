// Clouds: fractal noise on a level deck overhead.
#include "common/noise.glsl"

// Where a ray meets the deck. The added height bends the deck down to the horizon, as the earth's curve does.
vec2 cloudDeck(vec3 direction, float bend) {
    return direction.xz / (abs(direction.y) + bend);
}

// About 0.55 on average, for any number of octaves. Each is twice as fine as the last, turned, and weaker.
float cloudDensity(vec2 point, int octaves) {
    float sum = 0.55;
    float weight = 0.5;
    for (int octave = 0; octave < octaves; octave++) {
        sum += weight * (valueNoise(point) - 0.5);
        point = mat2(1.62, 1.21, -1.21, 1.62) * point + 7.3;
        weight *= 0.58;
    }
    return sum;
}

// From 0 to 1: a cloud is lit on the side where it thins toward the sun, one step away.
float cloudLight(float density, vec2 stepSunward, int octaves) {
    return clamp(0.42 + 5.0 * (density - cloudDensity(stepSunward, octaves)), 0.0, 1.0);
}
