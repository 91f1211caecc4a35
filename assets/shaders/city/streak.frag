// Draws reflections out up and down, as ripples and wet asphalt do.
const int REACH = 3;

uniform sampler2D u_mirror;
uniform float u_stride;   // pixels between reads

out vec4 o_color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int top = textureSize(u_mirror, 0).y - 1;
    vec4 sum = vec4(0.0);
    for (int i = -REACH; i <= REACH; i++) {
        int row = clamp(int(gl_FragCoord.y + float(i) * u_stride), 0, top);
        sum += vec4(texelFetch(u_mirror, ivec2(pixel.x, row), 0).rgb, 1.0) / float(1 + abs(i));
    }
    o_color = sum / sum.a;
}
