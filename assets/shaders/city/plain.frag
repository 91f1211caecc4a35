// The light that the vertices worked out.
#include "common/surface.glsl"

in vec3 v_light;
in vec3 v_albedo;
in vec3 v_normal;

void main() {
    // Multisampling may shade outside a thin triangle, where the values run past their ends.
    writeSurface(clamp(v_light, 0.0, 2.0), max(v_albedo, 0.0), 0.1, v_normal);
}
