// A mesh moved sideways on screen, by the same number of pixels at any depth.
#include "common/camera.glsl"

layout(location = 0) in vec3 a_position;

uniform mat4 u_model;
uniform vec2 u_shift;   // in clip units

void main() {
    gl_Position = u_viewProjection * u_model * vec4(a_position, 1.0);
    gl_Position.xy += u_shift * gl_Position.w;
}
