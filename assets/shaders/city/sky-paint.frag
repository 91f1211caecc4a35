// Paints the sky once: the last of the sunset, clouds lit by it from below, and the moon's halo.
#include "city/air.glsl"
#include "city/panorama.glsl"
#include "scenery/clouds.glsl"

in vec2 v_uv;
out vec4 o_color;

void main() {
    vec3 direction = fromPanorama(v_uv);
    vec2 overhead = cloudDeck(direction, 0.09) * vec2(1.05, 1.35) + vec2(13.0, 41.5);
    float density = cloudDensity(overhead, 6);
    float cover = smoothstep(0.48, 0.75, density) * smoothstep(0.01, 0.08, direction.y);
    float underside = cover > 0.0 ? cloudLight(density, overhead + 0.16 * TO_SUNSET.xz, 6) : 0.0;

    float fromMoon = distance(direction, TO_MOON);
    vec3 moonlight = vec3(0.50, 0.66, 1.0) * (0.16 * exp(-fromMoon * 26.0) + 0.03 * exp(-fromMoon * 7.0));
    float ring = (fromMoon - 0.095) / 0.016;
    vec3 sky = clearSky(direction);
    vec3 cloud = 0.5 * sky + vec3(0.006, 0.004, 0.008) + moonlight * 4.0 * (1.0 - cover)
               + vec3(1.0, 0.17, 0.10) * underside * underside * exp(-direction.y * 9.5) * (0.04 + u_dusk * westward(direction));
    vec3 light = mix(sky, cloud, 0.9 * cover) + moonlight + vec3(0.006, 0.007, 0.010) * exp(-ring * ring);
    o_color = vec4(light, 1.0);
}
