// A sky lantern: ribbed paper, brightest by the flame, in a halo. Nothing of it is opaque.
// With REFLECTED it is the rippled streak that one leaves on the water.
#include "labs/blending/sheet.glsl"

void paint(vec2 point) {
#ifdef REFLECTED
    float ripple = valueNoise(vec2(1.5 * point.x, 22.0 * point.y));
    float streak = max(1.0 - length(point + vec2(0.5 * valueNoise(vec2(3.0, 15.0 * point.y)) - 0.25, 0.0)) / 0.7, 0.0);
    lay(vec3(0.8, 0.22, 0.03), 0.6 * streak * streak * smoothstep(0.2, 0.7, ripple));
#else
    float halo = max(1.0 - length(point + vec2(0.0, 0.04)) / 0.94, 0.0);
    lay(vec3(0.6, 0.13, 0.02), 0.3 * halo * halo);

    float up = (point.y + 0.56) / 1.2;
    float dome = max(up - 0.66, 0.0) / 0.34;
    float width = (0.26 + 0.3 * min(up, 0.8) - 0.07 * up * up) * sqrt(max(1.0 - dome * dome, 1e-4));
    float across = clamp(point.x / width, -1.0, 1.0);
    float mouth = (length((point + vec2(0.0, 0.56)) / vec2(0.26, 0.07)) - 1.0) * 0.07;
    float body = max(max(abs(point.x) - width, (up - 1.0) * 1.2), -up * 1.2);

    float heat = exp(-2.6 * length(point + vec2(0.0, 0.42)));
    vec3 paper = mix(vec3(0.26, 0.025, 0.006), vec3(1.0, 0.46, 0.07), min(1.5 * heat, 1.0));
    float rib = abs(fract(asin(across) * 1.3 + 0.5) - 0.5);
    paper *= (0.72 + 0.28 * smoothstep(0.0, 0.07, rib)) * (1.0 - 0.35 * across * across);
    paper *= 0.9 + 0.1 * valueNoise(point * vec2(14.0, 40.0));
    lay(paper, inside(body, 2.0 * texel) * (0.52 + 0.16 * across * across));
    lay(vec3(1.0, 0.55, 0.12), 0.7 * inside(mouth, texel));
    lay(vec3(0.1, 0.015, 0.004), 0.8 * stroke(mouth, 0.005, texel));
    lay(vec3(1.0, 0.9, 0.6), 0.9 * inside(toLens(point + vec2(0.0, 0.47), 0.04, 0.11), 0.05));
#endif
}
