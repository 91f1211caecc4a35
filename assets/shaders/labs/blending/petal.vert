// Bends a unit square into one petal of a lotus. Instances go round and inward, whorl by whorl.
#include "common/camera.glsl"
#include "common/shapes.glsl"

layout(location = 2) in vec2 a_uv;

uniform vec4 u_flower;   // x, z, size, turn in radians
uniform float u_mirror;  // -1 for the reflection
uniform float u_open;
uniform int u_petals;

out vec2 v_petal;        // across from -1 to 1, along from 0 to 1
out vec3 v_normal;
out vec3 v_position;
flat out float v_inward;

const int PETALS_A_WHORL = 7;

vec3 surface(vec2 at, float inward) {
    float rise = mix(0.12, 1.25, inward) - u_open * (0.03 + 0.1 * inward);
    float size = mix(1.0, 0.72, inward * inward);
    float width = 0.27 * sin(0.5 * TAU * pow(clamp(at.y, 1e-4, 1.0), 1.25)) + 0.02 * (1.0 - at.y);
    float across = at.x * width;
    // The petal bellies outward, and is cupped across.
    float belly = -0.62 * at.y * (1.0 - at.y) * (0.35 + inward) + 1.1 * across * across;
    vec2 profile = rotated(vec2(at.y, belly), rise);
    return size * vec3(profile.x + 0.03, profile.y + 0.04, across);
}

void main() {
    int whorl = gl_InstanceID / PETALS_A_WHORL;
    v_inward = float(whorl) / float(u_petals / PETALS_A_WHORL - 1);
    v_petal = vec2(a_uv.x * 2.0 - 1.0, 1.0 - a_uv.y);
    vec3 position = surface(v_petal, v_inward);
    vec2 near = vec2(v_petal.x, clamp(v_petal.y, 0.02, 0.96));
    vec3 here = surface(near, v_inward);
    vec3 normal = cross(surface(near + vec2(0.02, 0.0), v_inward) - here, surface(near + vec2(0.0, 0.02), v_inward) - here);

    float turn = u_flower.w + TAU * (float(gl_InstanceID) + 0.5 * float(whorl)) / float(PETALS_A_WHORL);
    position.xz = rotated(position.xz, turn);
    normal.xz = rotated(normal.xz, turn);
    vec3 flip = vec3(1.0, u_mirror, 1.0);
    v_normal = normalize(normal) * flip;
    v_position = position * u_flower.z * flip + vec3(u_flower.x, 0.0, u_flower.y);
    gl_Position = u_viewProjection * vec4(v_position, 1.0);
}
