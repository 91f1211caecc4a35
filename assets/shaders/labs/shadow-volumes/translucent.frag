// A surface that is seen through, under all the lights at once. It takes no shadows: a pixel has one stencil count,
// and that belongs to the solid surface behind.
#include "common/mesh.glsl"
#include "models/material.glsl"
#include "labs/shadow-volumes/light.glsl"
#include "deferred/point-lights.glsl"

out vec4 o_color;

void main() {
    Surface surface = surfaceAt(v_position, v_normal, v_uv, v_color.rgb);
    vec3 toEye = normalize(u_eye - v_position);
    vec3 light = surface.emitted + surface.diffuse * ambientLight(surface.smoothNormal) * BOUNCE;
    for (int i = 0; i < u_lightCount; i++) {
        vec3 toLight;
        vec3 arriving = lightFrom(u_lightPlaces[i].xyz, u_lightColors[i], u_lightPlaces[i].w, v_position, toLight);
        light += arriving * reflected(surface, toLight, toEye);
    }
    o_color = withAlpha(light, v_uv, v_color.a);
}
