// Smooths the stair steps of the finished picture.
#include "common/fxaa.glsl"

uniform sampler2D u_picture;
out vec4 o_color;

void main() {
    o_color = vec4(smoothEdges(u_picture, ivec2(gl_FragCoord.xy)), 1.0);
}
