// Places one card an instance: a rectangle that wears one cell of a sheet.
#include "common/camera.glsl"

layout(location = 0) in vec2 a_corner;
layout(location = 1) in vec4 a_centre;   // w is the cell
layout(location = 2) in vec3 a_right;
layout(location = 3) in vec3 a_up;
layout(location = 4) in vec4 a_tint;

uniform float u_cells;

out vec2 v_uv;
out vec3 v_fromEye;
out float v_depth;
flat out vec4 v_tint;

invariant gl_Position;

void main() {
    vec3 position = a_centre.xyz + a_corner.x * a_right + a_corner.y * a_up;
    v_uv = vec2((a_centre.w + 0.5 + 0.5 * a_corner.x) / u_cells, 0.5 + 0.5 * a_corner.y);
    v_fromEye = position - u_eye;
    v_tint = a_tint;
    gl_Position = u_viewProjection * vec4(position, 1.0);
    v_depth = gl_Position.w;
}
