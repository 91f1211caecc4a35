// A texture that no pass of this frame wrote, as a thumbnail. Its first row is at the top.
#include "common/color.glsl"

uniform sampler2D u_source;

in vec2 v_uv;
out vec4 o_color;

void main() {
    o_color = vec4(toSrgb(min(finite(texture(u_source, vec2(v_uv.x, 1.0 - v_uv.y)).rgb), 1.0)), 1.0);
}
