// A pointed window with a tulip on diamond panes.
#include "labs/blending/glazing.glsl"

void paint(vec2 point) {
    bool warm = u_cell % 2 == 0;
    // The card is half as wide as it is high.
    point.x *= 0.5;
    vec2 side = vec2(abs(point.x), point.y);
    float outline = max(length(vec2(side.x + 0.42, max(side.y - 0.18, 0.0))) - 0.9, -0.97 - side.y);

    vec2 diamonds = vec2(point.x * 5.0 + point.y * 3.0, point.x * 5.0 - point.y * 3.0);
    stain = batch(warm ? mix(GOLD, AMBER, 0.5 - 0.5 * point.y) : mix(COBALT, TEAL, 0.5 + 0.5 * point.y), diamonds);
    vec2 toLine = abs(fract(diamonds + 0.5) - 0.5) / 5.8;
    came(min(toLine.x, toLine.y));
    piece(-0.115 - outline, batch(warm ? RUBY : VIOLET, vec2(point.y * 5.0, sign(point.x))));
    came(outline > -0.115 ? (fract(point.y * 5.0 + 0.5) - 0.5) / 5.0 : 1.0);

    piece(toSegment(side, vec2(0.0, -0.82), vec2(0.0, 0.1)) - 0.028, JADE);
    piece(toLens(rotated(side - vec2(0.16, -0.27), 0.6), 0.07, 0.25), JADE);
    piece(toLens(rotated(side - vec2(0.17, -0.62), 0.66), 0.08, 0.26), mix(JADE, GOLD, 0.2));
    piece(toLens(side - vec2(0.0, 0.38), 0.13, 0.33), warm ? VIOLET : GOLD);
    piece(toLens(rotated(side - vec2(0.135, 0.26), 0.42), 0.105, 0.29), warm ? COBALT : RUBY);
    piece(toLens(side - vec2(0.0, 0.17), 0.075, 0.19), warm ? TEAL : AMBER);
    glaze(point, outline, 0.01, 0.5);
}
