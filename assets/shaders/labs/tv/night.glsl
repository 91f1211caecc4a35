// The view from the window. Ranks of towers stand on planes at real distances, so they slide past each other as the eye
// moves, and the farther sink into the haze. Lengths are in metres, from the middle of the window.
#include "labs/tv/finishes.glsl"

const int RANKS = 4;
const float WALL_THICKNESS = 0.2;
const vec3 HAZE = vec3(0.2, 0.15, 0.36);
const vec3 STREET_GLOW = vec3(0.55, 0.2, 0.16);
const vec3 LIT_ROOM = vec3(1.3, 0.66, 0.2);

// The slope is the ray's, across and up, for each metre outward.
vec3 nightSky(vec2 slope) {
    vec2 angle = vec2(atan(slope.x), slope.y * inversesqrt(1.0 + slope.x * slope.x));
    float moon = distance(angle, vec2(0.57, 0.095));
    return mix(1.25 * HAZE, vec3(0.008, 0.025, 0.12), smoothstep(-0.06, 0.15, angle.y))
         + vec3(0.5, 0.7, 1.0) * (4.0 * stroke(moon, 0.015) + 0.3 / (1.0 + 900.0 * moon * moon));
}

vec3 night(vec2 origin, vec2 slope) {
    // From the farthest rank to the nearest, keeping the last that the ray meets: only that one is shaded.
    float rank = -1.0, lot = 0.0, depth = 1.0;
    vec2 wall = vec2(0.0);
    for (int i = RANKS - 1; i >= 0; i--) {
        float away = 9.0 * exp2(1.1 * float(i));
        float width = 1.5 + 0.42 * float(i);
        vec2 hit = origin + slope * away;
        float block = hit.x / width + 0.37 * float(i);
        float chance = hash(ivec2(floor(block), i));
        float roof = away * (0.012 * float(i) - 0.075) + chance * (1.3 + 0.05 * away);
        if (hit.y < roof && fract(block) < 0.62 + 0.1 * float(i)) {
            rank = float(i);
            lot = chance;
            depth = away;
            wall = vec2(fract(block) * width, roof - hit.y);
        }
    }
    // The first part of each tower is its side, which recedes, and which the moon does not reach.
    float side = step(wall.x, 0.34);
    vec2 room = vec2(wall.x * mix(5.9, 11.8, side), wall.y * 4.6) / (1.0 + 0.25 * rank);
    vec2 pane = (1.0 - smoothstep(0.22, 0.3, abs(fract(room) - 0.5))) * step(1.0, room.y);
    float lit = max(hash(ivec2(room) + int(lot * 999.0)) * 3.0 - 2.0, 0.0);
    // Rooms finer than the pixels fade to their mean.
    float fine = smoothstep(0.25, 0.6, depth * fwidth(slope.y) * 4.6 / (1.0 + 0.25 * rank));
    vec3 tower = vec3(0.016, 0.026, 0.07) * (1.0 - 0.65 * side) + vec3(0.05, 0.08, 0.16) * exp(-25.0 * wall.y)
               + LIT_ROOM * mix(pane.x * pane.y * lit, 0.03, fine);
    vec3 air = mix(HAZE, STREET_GLOW, smoothstep(0.0, 0.22, -slope.y));
    return rank < 0.0 ? nightSky(slope) : mix(air, tower, exp(-0.016 * (depth - 8.0)));
}

// The wall is thick: a slanting ray meets the side of the opening before it gets out.
vec3 throughReveal(vec3 entry, vec3 ray, vec2 reach) {
    vec2 slope = ray.xy / max(-ray.z, 0.05);
    vec2 beyond = abs(entry.xy + slope * WALL_THICKNESS) - reach;
    vec3 reveal = beyond.x > beyond.y ? vec3(0.05, 0.05, 0.075) : vec3(0.1, 0.15, 0.28);
    vec3 outside = night(entry.xy, slope);
    return max(beyond.x, beyond.y) > 0.0 ? reveal : outside;
}
