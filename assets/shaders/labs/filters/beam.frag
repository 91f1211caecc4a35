// The lighthouse's beam: added light that fades along the cone and toward its outline. It adds nothing to the normals.
#include "common/mesh.glsl"
#include "labs/filters/daylight.glsl"

void main() {
    float facing = abs(dot(normalize(v_normal), normalize(u_eye - v_position)));
    float left = clamp(v_uv.y, 0.0, 1.0);
    o_light = vec4(vec3(0.9, 0.6, 0.24) * facing * facing * left * left * left, 0.0);
    o_normal = vec4(0.0);
}
