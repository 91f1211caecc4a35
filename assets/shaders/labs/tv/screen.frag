// The rendered texture on the glass of the tube, with a cathode-ray tube's lines, phosphor stripes and dim corners.
#include "common/lighting.glsl"
#include "common/mesh.glsl"

uniform sampler2D u_broadcast;
uniform float u_crt;

out vec4 o_color;

const float SCAN_LINES = 120.0;
const float TRIADS = 200.0;

// A ripple of this many cycles, which fades out before it gets fine enough to alias.
vec3 ripple(float position, float cycles, vec3 phase) {
    return cos(2.0 * PI * (position * cycles + phase)) * (1.0 - smoothstep(0.2, 0.45, fwidth(position) * cycles));
}

void main() {
    // A target's first row is its bottom one. Seen edge-on, the pixels beside the glass get wild coordinates, and
    // the clamp bounds the area that an anisotropic filter is asked to cover.
    vec2 uv = clamp(vec2(v_uv.x, 1.0 - v_uv.y), 0.0, 1.0);
    vec3 picture = texture(u_broadcast, uv).rgb;

    vec2 edge = abs(2.0 * uv - 1.0);
    edge *= edge * edge;
    vec3 tube = (1.0 + 0.7 * ripple(uv.y, SCAN_LINES, vec3(0.0)))
              * (1.0 + 0.5 * ripple(uv.x, TRIADS, vec3(0.0, 1.0, 2.0) / 3.0))
              * 1.15 * (1.0 - 0.8 * edge.x * edge.x) * (1.0 - 0.8 * edge.y * edge.y);

    vec3 normal = normalize(v_normal);
    vec3 toEye = normalize(u_eye - v_position);
    vec3 room = vec3(0.16, 0.11, 0.08) * fresnel(dot(normal, toEye), 0.04);
    o_color = vec4(picture * mix(vec3(1.0), tube, u_crt) + room, 1.0);
}
