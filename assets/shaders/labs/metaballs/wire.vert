// Projects the edges of the isosurface, drawn a little toward the eye so that their own triangles do not hide them.
#include "common/camera.glsl"

const float LIFT = 0.004;   // as a share of the distance

layout(location = 0) in vec3 a_position;

void main() {
    gl_Position = u_viewProjection * vec4(mix(a_position, u_eye, LIFT), 1.0);
}
