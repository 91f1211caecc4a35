// Gives each pixel its own median, out of the pair that median-pairs.frag has found.
#include "filter/lanes.glsl"

uniform sampler2D u_pairs;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    ivec2 pair = floatBitsToInt(texelFetch(u_pairs, ivec2(pixel.x / 2, pixel.y), 0).xy);
    o_color = vec4(fromLanes(pixel.x % 2 == 0 ? pair.x : pair.y), here(u_source).a);
}
