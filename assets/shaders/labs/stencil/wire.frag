// A gold wire round each disc. It also hides the stair steps of the stencil, which has no half measures.
#include "common/shapes.glsl"
#include "labs/stencil/stage.glsl"

in vec2 v_outward;
in vec2 v_point;
in float v_across;
out vec4 o_color;

const float HALF_WIDTH = 0.0048;

void main() {
    float slope = clamp(v_across / HALF_WIDTH, -1.0, 1.0);
    float facing = dot(v_outward, vec2(-0.6, 0.8));
    float glint = pow(abs(facing), 12.0);
    vec3 gold = vec3(1.0, 0.56, 0.16) * (0.55 + 0.3 * slope * facing + 1.5 * glint) / (1.0 + 0.7 * dot(v_point, v_point));
    float cover = stroke(v_across, HALF_WIDTH, u_pixel);
    float shadow = 0.6 * (1.0 - smoothstep(HALF_WIDTH, 0.012, abs(v_across)));
    o_color = vec4(gold * cover, max(cover, shadow));
}
