// A model under a light of 1 that comes from the eye, far off along z.
#include "models/material.glsl"

in vec3 v_position;
in vec3 v_normal;
in vec2 v_uv;
in vec4 v_color;
out vec4 o_color;

void main() {
    Surface surface = surfaceAt(v_position, v_normal, v_uv, v_color.rgb);
    vec3 toEye = vec3(0.0, 0.0, sign(surface.normal.z));
    o_color = withAlpha(surface.emitted + reflected(surface, toEye, toEye), v_uv, v_color.a);
}
