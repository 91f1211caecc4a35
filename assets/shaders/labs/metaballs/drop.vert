// Projects the isosurface, which is meshed in the world, and finds how much of each vertex is mercury.
#include "common/camera.glsl"
#include "labs/metaballs/field.glsl"

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec3 a_normal;

out vec3 v_position;
out vec3 v_normal;
out float v_mercury;

void main() {
    v_position = a_position;
    v_normal = a_normal;
#ifdef MATERIAL_BOTH
    v_mercury = surfaceAt(a_position).w;
#else
    v_mercury = 0.0;
#endif
    gl_Position = u_viewProjection * vec4(a_position, 1.0);
}
