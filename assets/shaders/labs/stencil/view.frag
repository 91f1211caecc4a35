// The parts of the scroll view that do not scroll: its BODY, the WINDOW that marks the stencil, and the BEZEL.
#include "common/shapes.glsl"

uniform vec3 u_window;   // half the size, and the radius of the corners
uniform float u_scroll;  // from 0 to 1

in vec2 v_point;
out vec4 o_color;

const float BEZEL_WIDTH = 0.11;

void main() {
    float edge = toRoundedBox(v_point, u_window.xy, u_window.z);
    float pixel = length(vec2(dFdx(edge), dFdy(edge))) + 1e-6;
#if defined(WINDOW)
    // A transparent fragment would still write the stencil. Only a discarded one does not.
    if (edge > 0.0) {
        discard;
    }
    o_color = vec4(1.0);
#elif defined(BODY)
    float shadow = 1.0 - smoothstep(-0.2, 0.55, toRoundedBox(v_point - vec2(0.08, -0.16), u_window.xy, u_window.z));
    vec3 glass = mix(vec3(0.008, 0.009, 0.022), vec3(0.025, 0.022, 0.06), 0.5 + 0.3 * v_point.y);
    o_color = mix(vec4(0.0, 0.0, 0.0, 0.85 * shadow), vec4(glass, 1.0), inside(edge - 0.5 * BEZEL_WIDTH, pixel));
#else
    // It starts a pixel inside the window, to cover the stair steps of the stencil.
    float ring = inside(-edge - pixel, pixel) * inside(edge - BEZEL_WIDTH, pixel);
    vec3 metal = mix(vec3(0.1, 0.7, 1.1), vec3(1.6, 0.55, 0.25), smoothstep(-1.6, 1.6, v_point.y - 0.6 * v_point.x));
    vec3 color = vec3(0.01, 0.01, 0.018) + metal * (0.012 + stroke(edge - BEZEL_WIDTH + 0.012, 0.011, pixel) + 0.12 * stroke(edge, 0.004, pixel));
    float travel = max(u_window.y - u_window.z - 0.2, 0.1);
    vec2 thumb = v_point - vec2(u_window.x + 0.045, travel * (1.0 - 2.0 * u_scroll));
    color = mix(color, vec3(1.5, 1.2, 0.9), inside(toRoundedBox(thumb, vec2(0.014, 0.2), 0.014), pixel));
    o_color = vec4(color, 1.0) * ring;
#endif
}
