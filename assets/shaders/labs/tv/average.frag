// The mean colour of one quarter of the broadcast: the light that this part of the screen gives off.
uniform sampler2D u_broadcast;
out vec4 o_color;

const int TAPS = 24;

void main() {
    ivec2 size = textureSize(u_broadcast, 0);
    ivec2 first = ivec2(gl_FragCoord.xy) * TAPS;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < TAPS * TAPS; i++) {
        ivec2 tap = first + ivec2(i % TAPS, i / TAPS);
        sum += min(texelFetch(u_broadcast, (2 * tap + 1) * size / (4 * TAPS), 0).rgb, 2.0);
    }
    o_color = vec4(sum / float(TAPS * TAPS), 1.0);
}
