// A dome round the eye, on the far plane. With the panorama's coordinates at its vertices, no pixel needs an atan.
#include "city/air.glsl"
#include "city/panorama.glsl"

uniform ivec2 u_cells;   // round and up

out vec2 v_uv;

void main() {
    int cell = gl_VertexID / 6;
    int corner = gl_VertexID % 6;
    ivec2 node = ivec2(cell % u_cells.x + (corner == 1 || corner == 2 || corner == 4 ? 1 : 0),
                       cell / u_cells.x + (corner == 2 || corner > 3 ? 1 : 0));
    // The lowest row runs from straight down to the horizon, and has the horizon's colour.
    v_uv = vec2(node.x, max(node.y - 1, 0)) / vec2(u_cells.x, u_cells.y - 1);
    vec3 direction = node.y == 0 ? vec3(0.0, -1.0, 0.0) : fromPanorama(vec2(fract(v_uv.x), v_uv.y));
    gl_Position = (u_viewProjection * vec4(flipped(direction), 0.0)).xyww;
}
