// Maple leaves with the light behind them: a spray on a twig that enters from below, or with SINGLE one leaf.
#include "labs/blending/sheet.glsl"

// The stalk joins at the origin, and the longest of seven lobes reaches y = size.
void leaf(vec2 point, float size, float ripeness) {
    point = vec2(abs(point.x), point.y) / size;
    float edge = 1.0;
    float vein = 1.0;
    for (int i = 0; i < 4; i++) {
        float reach = 1.0 - 0.062 * float(i * i);
        vec2 lobe = rotated(point, 0.66 * float(i));
        float teeth = 0.016 * fract(lobe.y * 11.0);
        edge = min(edge, toLens(lobe - vec2(0.0, 0.48 * reach), 0.15 * reach, 0.54 * reach) + teeth);
        vein = min(vein, toSegment(lobe, vec2(0.0), vec2(0.0, 0.9 * reach)));
    }
    vec3 color = mix(vec3(0.26, 0.005, 0.01), vec3(0.85, 0.15, 0.01), ripeness * (1.1 - 0.6 * length(point)));
    color *= 0.55 + 0.45 * smoothstep(0.0, 0.05, vein);
    lay(color, inside(edge * size, texel));
}

void paint(vec2 point) {
#ifdef SINGLE
    lay(vec3(0.2, 0.01, 0.01), stroke(toSegment(point, vec2(0.0, -0.3), vec2(0.08, -0.9)), 0.018, texel));
    leaf(point + vec2(0.0, 0.3), 1.15, 1.0);
#else
    const vec3 TWIG = vec3(0.03, 0.006, 0.006);
    lay(TWIG, stroke(toSegment(point, vec2(0.0, -0.97), vec2(0.0, 0.4)), 0.011, texel));
    for (int i = 0; i < 7; i++) {
        float luck = hash(uint(i + 7 * u_cell));
        float angle = i == 6 ? 0.15 : (float(i % 2) * 2.0 - 1.0) * (1.55 - 0.36 * float(i / 2) + 0.3 * luck);
        vec2 local = rotated(point - vec2(0.0, -0.6 + 0.14 * float(i)), angle);
        float stalk = i == 6 ? 0.1 : 0.06 + 0.26 * fract(0.62 * float(i) + 0.3);
        lay(TWIG, stroke(toSegment(local, vec2(0.0), vec2(0.0, stalk)), 0.006, texel));
        leaf(local - vec2(0.0, stalk), 0.5 + 0.14 * luck, hash(uint(40 + i + u_cell)));
    }
#endif
}
