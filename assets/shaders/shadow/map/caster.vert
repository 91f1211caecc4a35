// Places a shadow caster as the light sees it. The light is the camera here.
#include "common/camera.glsl"

layout(location = 0) in vec3 a_position;

uniform mat4 u_model;
uniform float u_depthShift;     // the constant bias, as a share of the depth buffer's range

void main() {
    gl_Position = u_viewProjection * (u_model * vec4(a_position, 1.0));
    // Clip space is 2 deep, and is divided by w next.
    gl_Position.z += 2.0 * u_depthShift * gl_Position.w;
}
