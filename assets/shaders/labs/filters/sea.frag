// The sea: waves bend the mirror image and catch the sun, and surf runs round the island and the ship. Its normal is
// written flat, so that a cartoon does not outline each wave.
#include "common/lighting.glsl"
#include "common/noise.glsl"
#include "labs/filters/daylight.glsl"
#include "scenery/water.glsl"

uniform sampler2D u_reflection;
uniform mat4 u_toShip;      // from the world to the ship's own space, in which she heads along +x

in vec3 v_position;

const vec2 SHORE = vec2(7.4, 5.0);
const vec2 WATERLINE = vec2(3.1, 0.72);     // half the ship's length and breadth

void main() {
    vec3 toEye = u_eye - v_position;
    float distance = length(toEye);
    toEye /= distance;
    float patches = valueNoise(0.55 * v_position.xz);
    vec2 slope = waterSlope(2.2 * v_position.xz, u_swell) * 0.11 / (1.0 + distance * distance / 2500.0);
    vec3 normal = normalize(vec3(slope.x, 1.0, slope.y));

    float offshore = (length(v_position.xz / SHORE) - 1.0) * SHORE.y;
    vec3 water = mix(vec3(0.005, 0.12, 0.125), vec3(0.002, 0.022, 0.055), smoothstep(0.0, 5.5, offshore));
    vec4 clip = u_viewProjection * vec4(v_position, 1.0);
    vec2 tilt = (mat3(u_view) * vec3(slope.x, 0.0, slope.y)).xz;
    vec3 mirrored = textureLod(u_reflection, 0.5 + 0.5 * clip.xy / clip.w + tilt * vec2(0.07, -0.16), 0.0).rgb;
    vec3 light = mix(water, mirrored / max(1.0, 0.2 * mirrored.r), 0.85 * fresnel(dot(normal, toEye), 0.1));
    light += 0.03 * SUNLIGHT * highlight(normal, u_toSun, toEye, 900.0);

    float surf = sin(5.0 * offshore + 7.0 * patches + 8.0 * PI * u_swell) + 9.0 * slope.x - 1.1 * offshore;
    // The wake leaves the bow, spreads astern and breaks up.
    vec2 aboard = (u_toShip * vec4(v_position, 1.0)).xz;
    float astern = WATERLINE.x - aboard.x;
    float offWake = abs(abs(aboard.y) - WATERLINE.y * sqrt(0.55 * abs(astern)));
    surf = max(surf, 0.75 - 3.5 * offWake - max(0.13 * astern, -3.0 * astern) + 9.0 * slope.y);
    light = mix(light, vec3(0.42, 0.42, 0.46), 0.85 * smoothstep(-0.25, 0.05, surf));
    emit(light, vec3(0.0, 1.0, 0.0));
}
