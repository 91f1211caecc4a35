// Places a shadow caster as the light sees it, and hands on what its alpha depends on.
#include "common/camera.glsl"

layout(location = 0) in vec3 a_position;
layout(location = 2) in vec2 a_uv;
layout(location = 3) in vec4 a_color;

uniform mat4 u_model;
uniform float u_depthShift;     // as in shadow/map/caster.vert

out vec2 v_uv;
out float v_alpha;

void main() {
    v_uv = a_uv;
    v_alpha = a_color.a;
    gl_Position = u_viewProjection * (u_model * vec4(a_position, 1.0));
    gl_Position.z += 2.0 * u_depthShift * gl_Position.w;
}
