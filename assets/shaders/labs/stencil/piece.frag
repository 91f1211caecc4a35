// A chess piece under a warm lamp, with a cool light behind it.
#include "common/mesh.glsl"
#include "models/material.glsl"

uniform float u_mirror;   // -1 for the reflection, which is lit as the piece is

out vec4 o_color;

void main() {
    Surface surface = surfaceAt(v_position, v_normal, v_uv, v_color.rgb);
    vec3 flip = vec3(1.0, u_mirror, 1.0);
    vec3 toEye = normalize(u_eye - v_position);
    vec3 light = vec3(1.0, 0.72, 0.48) * 0.75 * reflected(surface, vec3(-0.66, 0.6, 0.45) * flip, toEye);
    light += vec3(0.2, 0.5, 0.75) * reflected(surface, vec3(0.78, 0.35, -0.52) * flip, toEye);
    light += surface.diffuse * vec3(0.045, 0.05, 0.06) * (1.0 + 0.5 * surface.normal.y * u_mirror);
    // Brass is lit by what it mirrors: a warm room.
    light += u_specular * u_specular * vec3(0.5, 0.25, 0.12) * (0.6 - 0.4 * surface.normal.x);
    light += vec3(0.05, 0.2, 0.26) * fresnel(dot(surface.normal, toEye), 0.0);
    o_color = vec4(light * (u_mirror < 0.0 ? exp(1.1 * v_position.y) : 1.0), 1.0);
}
