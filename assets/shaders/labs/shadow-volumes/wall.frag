// A wall of pale ashlar, under the light of one pass. It is plain on purpose: the shadows are its picture.
#include "labs/shadow-volumes/masonry.glsl"

const vec3 STONE = vec3(0.6, 0.6, 0.57);
const vec2 BLOCK = vec2(2.0, 0.9);

in vec3 v_position;
out vec4 o_color;

void main() {
    vec2 point = v_position.xy / BLOCK;
    vec2 pixel = fwidth(point) + 1e-6;
    point.x += 0.5 * floor(point.y);
    Slab block = slabAt(point, pixel, 0.012 / BLOCK);
    vec3 diffuse = STONE * (0.9 + 0.14 * hash(block.index) + 0.3 * veins(block, 0.4 * v_position.xy)) * (1.0 - 0.5 * block.joint);
    o_color = vec4(lit(v_position, bevelled(block), diffuse, 0.0), 1.0);
}
