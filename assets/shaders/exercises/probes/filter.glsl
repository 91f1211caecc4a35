// Runs a filter. The answer takes the place of the included file.
uniform sampler2D iChannel0;
uniform vec3 iResolution;
uniform vec3 iChannelResolution[4];
uniform float iTime;
uniform int iFrame;
uniform vec4 iMouse;

#include "exercises/answer.glsl"

out vec4 o_result;

void main() {
    mainImage(o_result, gl_FragCoord.xy);
}
