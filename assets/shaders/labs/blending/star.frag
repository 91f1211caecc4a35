// One star's share of the heat: a round hump.
#include "labs/blending/heat.glsl"

in vec2 v_offset;
flat in float v_peak;
out vec4 o_heat;

void main() {
    float hump = max(1.0 - dot(v_offset, v_offset), 0.0);
    o_heat = vec4(floor(v_peak * hump * hump + 0.5) * HEAT_UNIT);
}
