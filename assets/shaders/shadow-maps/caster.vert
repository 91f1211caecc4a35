// Places a shadow caster as the light sees it. The light is the camera here.
#include "common/camera.glsl"

layout(location = 0) in vec3 a_position;

uniform mat4 u_model;

void main() {
    gl_Position = u_viewProjection * (u_model * vec4(a_position, 1.0));
}
