// A rose window. The cell's number picks the colours and the count of petals.
#include "labs/blending/glazing.glsl"

const vec3 GROUNDS[3] = vec3[](COBALT, RUBY, TEAL);
const vec3 PETALS[3] = vec3[](RUBY, GOLD, COBALT);
const vec3 HEARTS[3] = vec3[](AMBER, PEARL, VIOLET);
const vec3 JEWELS[3] = vec3[](TEAL, AMBER, JADE);

void paint(vec2 point) {
    int kind = u_cell % 3;
    float petals = kind == 0 ? 12.0 : kind == 1 ? 8.0 : 6.0;
    float radius = length(point);
    float turn = atan(point.x, point.y) / TAU * petals;
    vec2 on = folded(point, petals);
    vec2 between = folded(rotated(point, 0.5 * TAU / petals), petals);
    float wide = 1.5 / petals;

    stain = batch(GROUNDS[kind], vec2(turn * 2.0, radius < 0.68 ? 0.0 : 1.0));
    came(between.x);
    piece(0.83 - radius, batch(fract(turn * 1.5) < 0.5 ? GOLD : HEARTS[kind], vec2(turn * 3.0, 2.0)));
    came(radius > 0.83 ? (fract(turn * 3.0 + 0.5) - 0.5) * radius * TAU / (3.0 * petals) : 1.0);
    piece(distance(between, vec2(0.0, 0.71)) - 0.03 - 0.5 * wide, JEWELS[kind]);
    piece(distance(between, vec2(0.0, 0.71)) - 0.3 * wide, PEARL);
    piece(toLens(on - vec2(0.0, 0.5), wide, 0.33), batch(PETALS[kind], vec2(turn + 0.5, 3.0)));
    piece(toLens(on - vec2(0.0, 0.44), 0.48 * wide, 0.22), HEARTS[kind]);
    piece(toLens(between - vec2(0.0, 0.24), 0.48 * wide, 0.17), JEWELS[kind]);
    piece(radius - 0.17, PETALS[kind]);
    piece(distance(folded(point, 6.0), vec2(0.0, 0.095)) - 0.055, GOLD);
    piece(radius - 0.055, PEARL);
    glaze(point, radius - 0.97, kind == 0 ? 0.008 : 0.012, 0.5);
}
