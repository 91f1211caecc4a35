// One step up the pyramid: this level, smoothed with the weights 1 2 1, plus the sum of all smaller levels.
#include "glow/taps.glsl"

uniform sampler2D u_level;
uniform sampler2D u_smaller;
uniform vec2 u_shares;    // of this level, and of the smaller ones

out vec4 o_color;

void main() {
    // In texels, not in v_uv: an odd size is rounded up when it is halved, and the halo would drift off its light.
    vec3 smaller = textureLod(u_smaller, 0.5 * gl_FragCoord.xy / vec2(textureSize(u_smaller, 0)), 0.0).rgb;
    o_color = vec4(u_shares.x * fourTaps(u_level, gl_FragCoord.xy, 0.5) + u_shares.y * smaller, 1.0);
}
