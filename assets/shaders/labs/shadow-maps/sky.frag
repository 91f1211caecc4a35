// An evening sky with streaks of cloud, over islands and a calm sea.
#include "labs/shadow-maps/daylight.glsl"
#include "scenery/clouds.glsl"

const vec3 CLOUD = vec3(1.0, 0.6, 0.42);
const vec3 ISLAND = vec3(0.2, 0.17, 0.27);
const vec3 SEA = vec3(0.015, 0.1, 0.17);

in vec3 v_direction;
out vec4 o_color;

void main() {
    vec3 ray = normalize(v_direction);
    vec3 color = airColor(vec3(ray.x, abs(ray.y), ray.z));
    color += SUN_COLOR * 4.0 * skyDisc(ray, u_toSun, 0.031, 0.0065);

    // One pattern serves for the clouds above and for the swell below.
    vec2 plane = cloudDeck(ray, 0.06) * (ray.y > 0.0 ? vec2(0.7, 1.6) : vec2(5.0, 16.0));
    float pattern = 1.2 * cloudDensity(plane, 2) - 0.16;
    vec3 sky = mix(color, CLOUD, 0.5 * smoothstep(0.55, 0.9, pattern) * smoothstep(0.02, 0.15, ray.y));
    vec3 sea = mix(color, SEA, (1.0 - exp(min(ray.y, 0.0) * 40.0)) * (0.65 + 0.35 * pattern));

    float ridge = 0.035 * sin(ray.x * 6.0 + 5.6) + 0.014 * sin(ray.x * 19.0 + ray.z * 9.0) + 0.004 * sin(ray.x * 53.0);
    sky = mix(sky, ISLAND, 0.6 * (1.0 - smoothstep(0.0, 0.002, ray.y - ridge - 0.012)));
    o_color = vec4(ray.y > 0.0 ? sky : sea, 1.0);
}
