// Makes a shadow map of a picture's red channel.
uniform sampler2D u_picture;

void main() {
    gl_FragDepth = texelFetch(u_picture, ivec2(gl_FragCoord.xy), 0).r;
}
