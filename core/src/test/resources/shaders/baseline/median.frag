// The median by bisection on the value: eight sweeps, each of which settles one bit.
uniform sampler2D u_source;
uniform vec2 u_texel;

in vec2 v_uv;
out vec4 o_color;

void main() {
    const float HALF = 0.5 * float((2 * RADIUS + 1) * (2 * RADIUS + 1));
    vec3 median = vec3(0.0);
    for (int bit = 128; bit > 0; bit /= 2) {
        vec3 bar = (median + float(bit) - 0.5) / 255.0;
        vec3 count = vec3(0.0);
        for (int y = -RADIUS; y <= RADIUS; y++) {
            for (int x = -RADIUS; x <= RADIUS; x++) {
                count += step(bar, texture(u_source, v_uv + vec2(x, y) * u_texel).rgb);
            }
        }
        median += float(bit) * step(HALF, count);
    }
    o_color = vec4(median / 255.0, 1.0);
}
