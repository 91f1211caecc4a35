// A long pane in one hue, with a chain of jewels. The cell's number picks the hue.
#include "labs/blending/glazing.glsl"

const vec3 GROUNDS[3] = vec3[](RUBY, COBALT, JADE);
const vec3 LINKS[3] = vec3[](AMBER, TEAL, vec3(0.4, 0.75, 0.04));

void paint(vec2 point) {
    float outline = toRoundedBox(point, vec2(u_aspect - 0.06, 0.94), 0.94);
    vec2 link = vec2(abs(fract(point.x / 1.5 + 0.5) - 0.5) * 1.5, abs(point.y));
    stain = batch(GROUNDS[u_cell], vec2(point.x / 0.75, sign(point.y)));
    came(min(link.x, 0.75 - link.x));
    piece(toLens(link.yx, 0.42, 0.75), LINKS[u_cell]);
    piece(length(link) - 0.27, GROUNDS[u_cell]);
    piece(distance(link, vec2(0.75, 0.0)) - 0.16, PEARL);
    piece(-0.33 - outline, batch(mix(GROUNDS[u_cell], LINKS[u_cell], 0.4), vec2(point.x / 0.375, 3.0)));
    came(outline > -0.33 ? link.x - 0.375 : 1.0);
    glaze(point, outline, 0.03, 0.66);
}
