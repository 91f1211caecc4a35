// The night air of the city: the colour of the sky, and the haze that distance adds.
#include "common/camera.glsl"
#include "scenery/sky.glsl"

const vec3 TO_SUNSET = vec3(-0.52, 0.0, -0.854);
const vec3 TO_MOON = vec3(0.085, 0.345, -0.935);
const float HAZE_PER_METRE = 0.00075;
const float HAZE_HEIGHT = 110.0;   // metres up at which the haze is half as thick

uniform float u_flip;    // -1 while the city is drawn upside down, as its mirror image
uniform float u_haze;
uniform float u_dusk;    // how much of the sunset is left, from 0 to 1

vec3 flipped(vec3 point) {
    return vec3(point.x, point.y * u_flip, point.z);
}

// From 1 toward the sunset to 0 away from it.
float westward(vec3 direction) {
    float facing = 0.5 + 0.5 * dot(direction, TO_SUNSET);
    facing *= facing;
    facing *= facing;
    return facing * facing;
}

// Without clouds or moon.
vec3 clearSky(vec3 direction) {
    float west = u_dusk * westward(normalize(vec3(direction.x, 1e-4, direction.z)));
    mat3 bands = mat3(vec3(0.006, 0.030, 0.105) * (0.45 + 0.55 * u_dusk),
                      vec3(0.200, 0.022, 0.050) * (0.16 + west),
                      vec3(1.000, 0.230, -0.080) * west * (0.3 + 0.7 * west));
    return skyGradient(direction.y, vec3(0.002, 0.005, 0.016), bands, vec3(4.6, 11.0, 24.0));
}

// The haze between the eye and a point: its own light, and in alpha the share of the point's light that is left.
vec4 hazeBefore(vec3 point) {
    vec3 ray = point - flipped(u_eye);
    float clear = exp(-u_haze * HAZE_PER_METRE * length(ray) / (1.0 + point.y / HAZE_HEIGHT));
    float west = u_dusk * westward(normalize(vec3(ray.x, 1e-4, ray.z)));
    vec3 color = mix(vec3(0.026, 0.024, 0.080), vec3(0.120, 0.040, 0.110), west);
    return vec4(color * (1.0 - clear) * (1.0 - 0.6 * clear), clear);
}

// The light of sky, sunset and moon on a matt surface.
vec3 ambientLight(vec3 normal) {
    return vec3(0.025, 0.045, 0.105) * (1.0 + 0.5 * normal.y)
         + vec3(0.34, 0.10, 0.08) * u_dusk * max(dot(normal, vec3(-0.8, 0.0, -0.6)) + 0.15, 0.0)
         + vec3(0.07, 0.14, 0.26) * max(dot(normal, vec3(0.85, 0.4, -0.35)), 0.0);
}
