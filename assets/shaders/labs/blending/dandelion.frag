// A dandelion clock, or with SINGLE one seed. Its fine white hairs show up any darkness that filtering lets in.
#include "labs/blending/sheet.glsl"

const vec3 DOWN = vec3(1.0, 0.96, 0.9);
const vec3 HUSK = vec3(0.3, 0.17, 0.06);

// Sixteen hairs from the origin out to radius 1. Squaring a complex number doubles its angle.
float hairs(vec2 point, float width, float pixel) {
    float radius = length(point) + 1e-5;
    vec2 z = point / radius;
    for (int i = 0; i < 3; i++) {
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y);
    }
    return stroke(z.y * radius / 8.0, width, pixel) * (1.0 - smoothstep(0.92, 1.0, radius));
}

void paint(vec2 point) {
#ifdef SINGLE
    vec2 crown = point - vec2(0.0, 0.3);
    crown.y -= 0.3 * abs(crown.x);
    lay(DOWN, hairs(crown / vec2(0.9, 0.36), 0.024, texel));
    lay(DOWN, hairs(rotated(crown / vec2(0.8, 0.46), 0.2), 0.02, texel));
    lay(DOWN, stroke(toSegment(point, vec2(0.0, 0.3), vec2(0.0, -0.6)), 0.012, texel));
    lay(HUSK, inside(toLens(point + vec2(0.0, 0.72), 0.04, 0.2), texel));
#else
    const int SEEDS = 72;
    lay(HUSK, inside(length(point) - 0.1, texel));
    for (int i = 0; i < SEEDS; i++) {
        // Evenly over a sphere, by the golden angle.
        float toward = 1.0 - 2.0 * (float(i) + 0.5) / float(SEEDS);
        float across = sqrt(1.0 - toward * toward);
        vec2 local = rotated(point, 2.399963 * float(i));
        float tip = 0.76 * across;
        float stalk = stroke(toSegment(local, vec2(0.0, 0.1 * across), vec2(0.0, tip)), 0.0016, texel);
        lay(mix(HUSK, DOWN, smoothstep(0.12, 0.3, local.y)), stalk);
        vec2 crown = vec2(local.x, local.y - tip - 0.3 * across * abs(local.x));
        lay(DOWN, hairs(crown / (0.21 * vec2(1.0, 0.4 + 0.6 * abs(toward))), 0.014, 0.4 * texel / 0.21));
    }
#endif
}
