// Stretches a unit cube over one block of the grid.
#include "common/camera.glsl"

layout(location = 0) in vec3 a_corner;
layout(location = 1) in vec3 a_min;
layout(location = 2) in vec3 a_max;

void main() {
    gl_Position = u_viewProjection * vec4(mix(a_min, a_max, a_corner), 1.0);
}
