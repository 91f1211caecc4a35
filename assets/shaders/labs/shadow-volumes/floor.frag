// A chessboard of polished tiles, under the light of one pass.
#include "labs/shadow-volumes/masonry.glsl"

const vec3 PALE = vec3(0.58, 0.57, 0.54);
const vec3 DARK = vec3(0.2, 0.23, 0.27);

in vec3 v_position;
out vec4 o_color;

void main() {
    vec2 point = v_position.xz + 0.5;
    Slab tile = slabAt(point, fwidth(point) + 1e-6, vec2(0.012));
    float parity = float((tile.index.x + tile.index.y) & 1) - 0.5;
    vec3 diffuse = mix(PALE, DARK, 0.5 + parity * tile.side.x * tile.side.y) * (1.0 - 0.8 * tile.joint);
    diffuse *= 1.0 + 0.6 * veins(tile, 0.6 * point);
    o_color = vec4(lit(v_position, bevelled(tile).xzy, diffuse, 0.7), 1.0);
}
