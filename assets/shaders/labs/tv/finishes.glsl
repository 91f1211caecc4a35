// The patterns of the room's surfaces. Lengths are in metres.
#include "common/noise.glsl"

// 1 within the given distance of a line, with an edge one pixel wide.
float stroke(float offset, float halfWidth) {
    float pixel = max(fwidth(offset), 1e-5);
    return clamp((halfWidth - abs(offset)) / pixel + 0.5, 0.0, 1.0) * min(2.0 * halfWidth / pixel, 1.0);
}

// The distance to the middle of the unit cell. Unlike fract it has no jump, which fwidth would see as an edge.
float fold(float x) {
    return abs(fract(x) - 0.5);
}

float woodGrain(vec2 p) {
    return 0.68 + 0.55 * valueNoise(vec2(p.x * 2.5, p.y * 70.0 + 1.5 * sin(p.x * 4.0)));
}

// Gilded ogees.
vec3 wallpaper(vec2 p) {
    float wave = fold(p.x * 3.6) - 0.25 - 0.21 * sin(p.y * 13.0);
    return 1.0 + stroke(wave, 0.014) * vec3(2.6, 0.55, 0.05);
}

// Boards and a round rug: the colour, and in alpha how polished it is.
vec4 floorCovering(vec2 p, vec3 wood) {
    float row = floor(p.y * 7.0);
    float along = p.x * 0.7 + row * 0.37;
    float joints = max(stroke(fold(p.y * 7.0) - 0.5, 0.02), stroke(fold(along) - 0.5, 0.002));
    float tone = 0.7 + 0.5 * hash(ivec2(floor(along), row));
    vec3 boards = wood * tone * woodGrain(p + row) * (1.0 - 0.7 * joints);

    float radius = length((p - vec2(0.0, 1.22)) * vec2(0.72, 1.0));
    float rings = stroke(fold(radius * 5.0), 0.16);
    vec3 wool = mix(vec3(0.36, 0.33, 0.3), vec3(0.2, 0.16, 0.2), rings);
    float rug = stroke(radius, 0.8);
    return vec4(mix(boards, wool, rug), tone * (1.0 - rug) * (1.0 - joints));
}

vec3 sunsetPrint(vec2 uv) {
    vec3 color = mix(vec3(0.85, 0.5, 0.25), vec3(0.8, 0.12, 0.04), stroke(length((uv - vec2(0.55, 0.42)) * vec2(0.76, 1.0)), 0.17));
    color = mix(color, vec3(0.05, 0.22, 0.28), stroke(uv.y - 1.0 - 0.06 * sin(uv.x * 7.0), 0.44));
    color = mix(color, vec3(0.02, 0.06, 0.12), stroke(uv.y - 1.0 + 0.05 * sin(uv.x * 9.0 + 1.0), 0.28));
    return mix(vec3(0.8, 0.74, 0.62), color, stroke(uv.x - 0.5, 0.41) * stroke(uv.y - 0.5, 0.43));
}
