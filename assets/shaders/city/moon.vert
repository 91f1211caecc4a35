// A square round the moon, on the far plane.
#include "city/air.glsl"

const float RADIUS = 0.026;   // radians: several times the real one, as the eye remembers it
const float MARGIN = 1.5;

out vec2 v_disc;

void main() {
    v_disc = MARGIN * (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0);
    // Facing the picture, so that it stays round at the edge of a wide view.
    vec4 centre = u_viewProjection * vec4(flipped(TO_MOON), 0.0);
    gl_Position = vec4(centre.xy + RADIUS * v_disc * vec2(u_projection[0][0], u_projection[1][1]), centre.ww);
}
