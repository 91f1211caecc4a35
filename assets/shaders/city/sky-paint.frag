// Paints the sky once: the last of the sunset, clouds lit by it from below, and the moon's halo.
#include "city/air.glsl"
#include "city/panorama.glsl"
#include "common/noise.glsl"

in vec2 v_uv;
out vec4 o_color;

float clouds(vec2 point) {
    float sum = 0.0;
    float weight = 0.5;
    for (int octave = 0; octave < 6; octave++) {
        sum += weight * valueNoise(point);
        point = mat2(1.7, 1.2, -1.2, 1.7) * point + 11.3;
        weight *= 0.55;
    }
    return sum;
}

void main() {
    vec3 direction = fromPanorama(v_uv);
    vec2 overhead = direction.xz / (direction.y + 0.09) * vec2(1.05, 1.35) + vec2(13.0, 41.5);
    float density = clouds(overhead);
    float cover = smoothstep(0.47, 0.74, density) * smoothstep(0.01, 0.08, direction.y);
    // A cloud is lit on the side where it thins toward the sunset.
    float underside = clamp(0.4 + 5.0 * (density - clouds(overhead + 0.16 * TO_SUNSET.xz)), 0.0, 1.0);

    float fromMoon = distance(direction, TO_MOON);
    vec3 moonlight = vec3(0.50, 0.66, 1.0) * (0.16 * exp(-fromMoon * 26.0) + 0.03 * exp(-fromMoon * 7.0));
    float ring = (fromMoon - 0.095) / 0.016;
    vec3 sky = clearSky(direction);
    vec3 cloud = 0.5 * sky + vec3(0.006, 0.004, 0.008) + moonlight * 4.0 * (1.0 - cover)
               + vec3(1.0, 0.17, 0.10) * underside * underside * exp(-direction.y * 9.5) * (0.04 + u_dusk * westward(direction));
    vec3 light = mix(sky, cloud, 0.9 * cover) + moonlight + vec3(0.006, 0.007, 0.010) * exp(-ring * ring);
    o_color = vec4(light, 1.0);
}
