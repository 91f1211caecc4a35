// A line of light in a halo. A star has four rays as well.
#include "common/shapes.glsl"
#include "labs/stencil/stage.glsl"

in vec2 v_point;
flat in vec4 v_ends;
flat in vec4 v_pen;
out vec4 o_color;

void main() {
    float away = toSegment(v_point, v_ends.xy, v_ends.zw);
    float halo = max(1.0 - away / (8.0 * v_pen.w), 0.0);
    vec2 offset = abs(v_point - v_ends.xy);
    float rays = v_ends.xy == v_ends.zw ? stroke(min(offset.x, offset.y), 0.0014, u_pixel) * halo * halo : 0.0;
    o_color = vec4(v_pen.rgb * (stroke(away, v_pen.w, u_pixel) + rays + 0.09 * pow(halo, 4.0)), 0.0);
}
