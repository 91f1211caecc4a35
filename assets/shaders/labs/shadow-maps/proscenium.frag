// The curtains and lamps that frame the stage, outside the beams: warmed from the house, with a sheen of velvet.
#include "labs/shadow-maps/house.glsl"

const vec3 CURTAIN_WARMER = vec3(0.6, 0.42, 0.3);
const vec2 FOLDS = vec2(1.0, 1.4);      // z of their valleys and their crests
const float LAMP_BRIGHTNESS = 14.0;     // a vertex's alpha below 1 makes it glow

uniform vec3 u_diffuse;

in vec3 v_position;
in vec3 v_normal;
in vec4 v_color;
out vec4 o_color;

void main() {
    vec3 normal = normalize(v_normal);
    float range = distance(u_eye, v_position);
    vec3 toEye = (u_eye - v_position) / range;
    float warmth = max(dot(normal, vec3(-0.65 * clamp(v_position.x, -1.0, 1.0), -0.25, 0.7)), 0.0);
    float pool = 1.0 / (1.0 + 0.05 * v_position.y * v_position.y + 0.15 * max(abs(v_position.x) - 5.0, 0.0));
    float sheen = 1.0 - abs(dot(normal, toEye));
    // Little light gets into the depth of a fold.
    pool *= 0.15 + 0.85 * smoothstep(FOLDS.x, FOLDS.y, v_position.z);
    vec3 light = 0.5 * houseLight(v_position, normal) + CURTAIN_WARMER * (pool * (warmth * warmth + 0.6 * sheen * sheen));
    light += (1.0 - v_color.a) * LAMP_BRIGHTNESS;
    o_color = vec4(u_diffuse * v_color.rgb * light + hazeBefore(toEye, range), 1.0);
}
