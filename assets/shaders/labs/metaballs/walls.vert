// The six walls of the grid, an instance each. A wall between the eye and the drops shrinks to nothing.
#include "common/camera.glsl"

uniform vec3 u_min;
uniform vec3 u_max;

out vec2 v_uv;

void main() {
    int axis = gl_InstanceID % 3;
    float side = float(gl_InstanceID / 3);
    v_uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vec3 corner = axis == 0 ? vec3(side, v_uv) : axis == 1 ? vec3(v_uv.x, side, v_uv.y) : vec3(v_uv, side);
    vec3 position = mix(u_min, u_max, corner);
    bool inFront = (u_eye[axis] - position[axis]) * (side - 0.5) > 0.0;
    gl_Position = u_viewProjection * vec4(inFront ? u_min : position, 1.0);
}
