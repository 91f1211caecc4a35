// A square that faces the camera, centred on a light and large enough for its halo.
#include "common/camera.glsl"

const float HALO_RADIUS = 0.7;

uniform vec3 u_lightPosition;

out vec2 v_offset;   // from the light, in halo radii

void main() {
    v_offset = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    gl_Position = u_projection * (u_view * vec4(u_lightPosition, 1.0) + vec4(v_offset * HALO_RADIUS, 0.0, 0.0));
}
