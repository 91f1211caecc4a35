// A material under one unit of light from u_toLight, seen from +z.
#include "models/material.glsl"

uniform vec3 u_toLight;

in vec3 v_position;
in vec3 v_normal;
in vec2 v_uv;
in vec4 v_color;
out vec4 o_color;

void main() {
    o_color = vec4(reflected(surfaceAt(v_position, v_normal, v_uv, v_color.rgb), u_toLight, vec3(0.0, 0.0, 1.0)), 1.0);
}
