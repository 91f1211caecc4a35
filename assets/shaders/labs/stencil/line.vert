// A rectangle round one line an instance, with room for its halo. A line of no length is a star.
#include "labs/stencil/stage.glsl"

layout(location = 0) in vec2 a_corner;
layout(location = 1) in vec4 a_ends;
layout(location = 2) in vec4 a_pen;   // light, and half the width

out vec2 v_point;
flat out vec4 v_ends;
flat out vec4 v_pen;

void main() {
    vec2 span = a_ends.zw - a_ends.xy;
    vec2 along = dot(span, span) > 1e-10 ? normalize(span) : vec2(1.0, 0.0);
    float reach = 8.0 * a_pen.w + u_pixel;
    v_point = (a_corner.x < 0.0 ? a_ends.xy : a_ends.zw) + reach * (a_corner.x * along + a_corner.y * vec2(-along.y, along.x));
    v_ends = a_ends;
    v_pen = a_pen;
    gl_Position = toClip(v_point);
}
