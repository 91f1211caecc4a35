// A rectangle in the plane of the scroll view. Instances step through a grid, row by row.
#include "common/camera.glsl"

uniform mat4 u_model;
uniform vec4 u_plate;   // the first one's centre, and half the size
uniform vec3 u_grid;    // the steps across and down, and the columns

out vec2 v_local;       // from the rectangle's centre
out vec2 v_point;       // from the view's centre
flat out int v_index;

void main() {
    int columns = int(u_grid.z);
    v_index = gl_InstanceID;
    v_local = (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * u_plate.zw;
    v_point = u_plate.xy + vec2(gl_InstanceID % columns, -(gl_InstanceID / columns)) * u_grid.xy + v_local;
    gl_Position = u_viewProjection * u_model * vec4(v_point, 0.0, 1.0);
}
