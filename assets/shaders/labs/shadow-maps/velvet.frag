// The curtains, outside the beams: warmed from the house, dark in their folds, and with the sheen of velvet.
#include "common/mesh.glsl"
#include "labs/shadow-maps/house.glsl"

const vec3 CURTAIN_WARMER = vec3(0.75, 0.5, 0.36);
const vec2 FOLDS = vec2(2.15, 2.6);     // z of their valleys and their crests

out vec4 o_color;

void main() {
    vec3 normal = normalize(v_normal);
    float range = distance(u_eye, v_position);
    vec3 toEye = (u_eye - v_position) / range;
    vec3 toWarmer = vec3(-0.15 * clamp(v_position.x, -3.5, 3.5), -0.45, 0.7);
    float warmth = 0.5 + 0.5 * dot(normal, toWarmer);
    float pool = 1.0 / (1.0 + 0.06 * v_position.y * v_position.y + 0.6 * max(abs(v_position.x) - 4.4, 0.0));
    float open = 0.1 + 0.9 * smoothstep(FOLDS.x, FOLDS.y, v_position.z);
    // The pile catches light where it is seen from the side.
    float sheen = 1.0 - abs(dot(normal, toEye));
    vec3 light = CURTAIN_WARMER * (pool * open * (warmth * warmth * warmth + 0.5 * sheen * sheen));
    o_color = vec4(v_color.rgb * (light + HOUSE_LIGHT * open) + hazeBefore(toEye, range), 1.0);
}
