// What every sky is made of: a gradient, a disc for the sun or the moon, and stars.
#include "common/noise.glsl"

// A ray near the horizon crosses more air, which scatters more light into it. Three bands of colour are added to the
// zenith's, each fading with the sine of the elevation at its own rate.
vec3 skyGradient(float up, vec3 zenith, mat3 bands, vec3 fading) {
    return zenith + bands * exp(-abs(up) * fading);
}

// 1 inside a disc in the sky, 0 outside. The radius and the width of its edge are in radians.
float skyDisc(vec3 direction, vec3 toDisc, float radius, float edge) {
    return 1.0 - smoothstep(radius - edge, radius + edge, distance(direction, toDisc));
}

// One star in each unit cell, of this size. The greater the rarity, the fewer are bright.
float stars(vec2 point, float size, float rarity) {
    ivec2 cell = ivec2(floor(point));
    vec2 offset = fract(point) - 0.2 - 0.6 * vec2(hash(cell + 19), hash(cell + 43));
    return pow(hash(cell), rarity) * exp(-dot(offset, offset) / (size * size));
}
