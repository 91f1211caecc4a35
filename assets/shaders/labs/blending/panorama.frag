// Paints the lake's sky and mountains once, as a strip: azimuth across, height above the horizon up.
#include "labs/blending/horizon.glsl"
#include "common/shapes.glsl"
#include "scenery/clouds.glsl"
#include "scenery/sky.glsl"

uniform vec3 u_zenith;
uniform vec3 u_middle;
uniform vec3 u_horizon;
uniform vec3 u_glow;
uniform vec3 u_land;
uniform vec3 u_sun;       // azimuth, slope, radius
uniform float u_stars;

in vec2 v_uv;
out vec4 o_color;

float wave(float x) {
    uint cell = uint(int(floor(x)) + 4096);
    return mix(hash(cell), hash(cell + 1u), fract(x));
}

float crest(float x) {
    return 0.6 * wave(x) + 0.25 * wave(x * 2.7 + 3.0) + 0.1 * wave(x * 7.1) + 0.04 * wave(x * 19.0);
}

void main() {
    vec2 at = fromPanorama(v_uv);
    float pixel = 1.3 * max(dFdx(at.x), abs(dFdy(at.y)));
    vec2 fromSun = at - u_sun.xy;
    float away = length(fromSun);
    float wide = exp(-length(fromSun * vec2(2.2, 7.0)));

    vec3 sky = mix(u_horizon, u_middle, smoothstep(0.0, 0.22, at.y - 0.07 * wide));
    sky = mix(sky, u_zenith, smoothstep(0.08, 0.44, at.y));
    sky += u_glow * (0.45 * wide + 1.1 * exp(-away * 17.0));

    sky += u_stars * stars(at * 70.0, 0.077, 14.0) * smoothstep(0.05, 0.3, at.y);
    sky += u_glow * 9.0 * inside(away - u_sun.z, 3.0 * pixel);

    // A level sheet of cloud, so that it crowds toward the horizon. Its edges that face the sun are lit.
    vec2 sheet = vec2(at.x * 1.3, 1.5) / (at.y + 0.17) + vec2(3.0, 1.4);
    sheet.y += 0.35 * sheet.x;
    float cloud = cloudDensity(sheet * vec2(1.0, 2.2), 4);
    float lit = cloudLight(cloud, sheet * vec2(1.0, 2.2) + vec2(0.0, 0.2), 4);
    vec3 vapour = mix(0.7 * u_middle + 0.3 * u_zenith, 0.75 * u_horizon + u_glow * wide, lit * exp(-at.y * 1.6));
    sky = mix(sky, vapour, 0.7 * smoothstep(0.55, 0.82, cloud) * smoothstep(0.04, 0.14, at.y));

    // Five ridges, far to near, which open into a valley under the sun. Mist lies at the foot of each.
    vec3 mist = mix(u_middle, u_horizon, 0.45) + u_glow * 0.5 * wide;
    for (int i = 0; i < 5; i++) {
        float near = float(i) / 4.0;
        float valley = smoothstep(0.02 * near, 0.3 + 0.35 * near, abs(fromSun.x + 0.04 * near));
        float top = (0.15 - 0.095 * near) * crest(at.x * (8.0 + 3.0 * near) + 17.3 * float(i))
                * mix(0.5 - 0.55 * near, 1.3, valley);
        float pines = abs(fract(at.x * 150.0) - 0.5) * 2.0;
        top += step(0.7, near) * valley * 0.012 * (1.0 - pines) * hash(uint(int(floor(at.x * 150.0)) + 999 * i));
        vec3 rock = mix(mix(mist, u_middle, 0.45) * 0.7, u_land, sqrt(near)) + u_glow * 0.2 * wide * (1.0 - near);
        rock = mix(rock, mist, (0.6 - 0.48 * near) * smoothstep(0.0, 1.0, 1.0 - at.y / (0.1 - 0.075 * near)));
        sky = mix(sky, rock, inside(at.y - top, pixel));
    }
    o_color = vec4(sky, 1.0);
}
