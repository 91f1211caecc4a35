// The layer, faded as a whole. Premultiplied colour fades by scaling all four channels.
uniform sampler2D u_layer;
uniform float u_opacity;
out vec4 o_color;

void main() {
    o_color = texelFetch(u_layer, ivec2(gl_FragCoord.xy), 0) * u_opacity;
}
