// The discs of the rosette, one an instance, as triangle fans. With RIM, a strip along each edge instead.
#include "common/shapes.glsl"
#include "labs/stencil/stage.glsl"

uniform int u_sides;
uniform vec4 u_rosette;   // discs, turn in radians, the radius of their ring, the radius of each
uniform float u_winding;  // 1 is counter-clockwise, which makes front faces; -1 makes back faces
uniform float u_depth;

out vec2 v_outward;
out vec2 v_point;
out float v_across;

const float RIM_HALF_WIDTH = 0.012;

void main() {
    vec2 centre = rotated(vec2(0.0, u_rosette.z), u_rosette.y + TAU * float(gl_InstanceID) / u_rosette.x);
#ifdef RIM
    int corner = gl_VertexID / 2;
    v_across = (float(gl_VertexID % 2) * 2.0 - 1.0) * (RIM_HALF_WIDTH + u_pixel);
#else
    int corner = gl_VertexID;
    v_across = 0.0;
#endif
    v_outward = rotated(vec2(1.0, 0.0), u_winding * TAU * float(corner % u_sides) / float(u_sides));
    v_point = centre + (u_rosette.w + v_across) * v_outward;
    gl_Position = toClip(v_point);
    gl_Position.z = u_depth;
}
