// Stained glass: pieces are cut one over another, and lead runs along every edge that stays in sight.
#include "labs/blending/sheet.glsl"

const vec3 RUBY = vec3(0.85, 0.012, 0.04);
const vec3 AMBER = vec3(1.0, 0.3, 0.012);
const vec3 GOLD = vec3(1.0, 0.66, 0.1);
const vec3 PEARL = vec3(0.95, 0.85, 0.62);
const vec3 JADE = vec3(0.015, 0.5, 0.16);
const vec3 TEAL = vec3(0.008, 0.48, 0.55);
const vec3 COBALT = vec3(0.008, 0.07, 0.8);
const vec3 VIOLET = vec3(0.22, 0.02, 0.6);
const vec3 LEAD = vec3(0.012, 0.008, 0.01);
const vec3 BRASS = vec3(0.2, 0.085, 0.02);

vec3 stain = vec3(0.0);
float toLead = 1.0;

void piece(float edge, vec3 color) {
    stain = edge < 0.0 ? color : stain;
    toLead = edge < 0.0 ? -edge : min(toLead, edge);
}

void came(float line) {
    toLead = min(toLead, abs(line));
}

// No two pieces of hand-made glass have quite one shade.
vec3 batch(vec3 color, vec2 cell) {
    return color * (0.55 + 0.45 * hash(ivec2(floor(cell)) + 13 * u_cell));
}

void glaze(vec2 point, float outline, float leadWidth, float opacity) {
    float frame = 3.4 * leadWidth;
    came(outline + frame);
    float streak = valueNoise(rotated(point, 0.6) * vec2(7.0, 24.0) + 9.0 * stain.rg);
    float seeds = valueNoise(point * 70.0);
    float thick = 0.45 + 0.55 * smoothstep(0.0, 6.0 * leadWidth, toLead);
    lay(stain * thick * (0.62 + 0.28 * streak + 0.1 * seeds), opacity + 0.12 * (1.0 - streak));
    lay(LEAD, inside(toLead - leadWidth, texel));
    float bead = 1.0 - min(abs(outline / frame + 0.5) * 2.4, 1.0);
    lay(mix(LEAD, BRASS, bead * bead), inside(-outline - frame, texel));
    canvas *= inside(outline, texel);
}
