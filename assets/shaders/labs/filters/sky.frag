// The sky: its glow, clouds lit from the sun's side, and a sun far brighter than any screen.
#include "labs/filters/daylight.glsl"
#include "scenery/clouds.glsl"

in vec3 v_direction;

void main() {
    vec3 direction = normalize(v_direction);
    direction.y = abs(direction.y);
    float toSun = max(dot(direction, u_toSun), 0.0);

    vec2 overhead = cloudDeck(direction, 0.09) * vec2(1.1, 1.5) + vec2(3.0, 11.0);
    float cloud = cloudDensity(overhead * 1.15, 3) - 0.04;
    vec3 rim = mix(vec3(0.8, 0.22, 0.11), vec3(2.6, 0.9, 0.2), toSun * toSun * toSun);
    vec3 lit = mix(rim, vec3(0.07, 0.055, 0.12) + 0.25 * toSun * toSun * rim, smoothstep(0.6, 0.8, cloud));
    vec3 light = mix(skyGlow(direction), lit, 0.9 * smoothstep(0.55, 0.68, cloud) * smoothstep(0.02, 0.12, direction.y));

    float away = 1.0 - toSun;
    light += SUNLIGHT * (9.0 * skyDisc(direction, u_toSun, 0.028, 0.001) + 2.4e-3 / (away + 1.6e-3));
    emit(light, vec3(0.0));
}
