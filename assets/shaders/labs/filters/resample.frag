// Brings a picture to the size at which it is shown: each pixel is the mean of the area that it covers, weighed by
// alpha. The source is at most twice as fine, so that area touches at most three texels each way.
uniform sampler2D u_source;
uniform vec2 u_start;   // where the first pixel begins, in texels
uniform vec2 u_step;    // texels a pixel

out vec4 o_color;

void main() {
    vec2 from = u_start + floor(gl_FragCoord.xy) * u_step;
    vec4 sum = vec4(0.0);
    float area = 0.0;
    for (int i = 0; i < 9; i++) {
        vec2 texel = floor(from) + vec2(i % 3, i / 3);
        vec2 overlap = max(min(texel + 1.0, from + u_step) - max(texel, from), 0.0);
        vec4 color = texelFetch(u_source, min(ivec2(texel), textureSize(u_source, 0) - 1), 0);
        sum += overlap.x * overlap.y * color.a * vec4(color.rgb, 1.0);
        area += overlap.x * overlap.y;
    }
    o_color = vec4(sum.rgb / max(sum.a, 1e-9), sum.a / area);
}
