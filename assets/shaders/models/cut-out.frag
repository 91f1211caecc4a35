// A hole writes no depth, so the light passes through it.
#include "models/alpha.glsl"

in vec2 v_uv;
in float v_alpha;

void main() {
    if (!isKept(alphaAt(v_uv, v_alpha))) {
        discard;
    }
}
