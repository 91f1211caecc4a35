// A translucent card, which glows where the sun stands behind it. The variants differ in what alpha means.
uniform sampler2D u_sheet;
uniform vec3 u_toSun;
uniform vec3 u_sunlight;
uniform float u_mipBias;

in vec2 v_uv;
in vec3 v_fromEye;
in float v_depth;
flat in vec4 v_tint;

#ifdef WEIGHTED
#include "transparency/weighted.glsl"
#else
out vec4 o_color;
#endif

const float SOLID_ALPHA = 0.98;

void main() {
    vec4 color = texture(u_sheet, v_uv, u_mipBias);
    #ifdef STRAIGHT_SHEET
    // Decoded only now: like any picture that libGDX loads, this sheet is filtered as it is stored.
    color.rgb *= color.rgb;
#endif
    float offSun = 1.0 - dot(normalize(v_fromEye), u_toSun);
    color.rgb *= v_tint.rgb * (1.0 + u_sunlight / (1.0 + 130.0 * offSun));

#ifdef STRAIGHT_SHEET
    color.a *= v_tint.a;
#else
    color *= v_tint.a;
#endif

#if defined(SOLID_PARTS)
    if (color.a < SOLID_ALPHA) {
        discard;
    }
    o_color = vec4(color.rgb / color.a, 1.0);
#elif defined(WEIGHTED)
    accumulate(color.a < SOLID_ALPHA ? color : vec4(0.0), v_depth);
#elif defined(UNMULTIPLIED)
    o_color = vec4(color.rgb / max(color.a, 1e-4), color.a);
#else
    o_color = color;
#endif
}
