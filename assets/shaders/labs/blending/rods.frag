// Lays the rods over their rippled reflection, each of their pixels as a square of u_enlargement pixels.
#include "scenery/water.glsl"

const float REFLECTANCE = 0.4;

uniform sampler2D u_rods;
uniform sampler2D u_reflection;
uniform float u_enlargement;
uniform float u_phase;   // in turns

in vec3 v_direction;
out vec4 o_color;

void main() {
    vec2 pixel = gl_FragCoord.xy / u_enlargement;
    vec4 rods = texelFetch(u_rods, ivec2(pixel), 0);

    float below = max(v_direction.y / -length(v_direction.xz), 0.0);
    vec2 slope = waterSlope(vec2(4.0 * v_direction.x, 15.0) / (below + 0.07), u_phase);
    vec2 seen = pixel / vec2(textureSize(u_rods, 0)) + below * vec2(0.035, 0.05) * slope;
    vec4 reflection = REFLECTANCE * textureLod(u_reflection, seen, 0.0);
    o_color = rods + (1.0 - rods.a) * reflection;
}
