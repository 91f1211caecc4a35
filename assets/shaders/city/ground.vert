// Places the streets or the water.
#include "city/air.glsl"

layout(location = 0) in vec3 a_position;

out vec3 v_position;
out vec4 v_haze;

void main() {
    v_position = a_position;
    v_haze = hazeBefore(a_position);
    gl_Position = u_viewProjection * vec4(a_position, 1.0);
}
