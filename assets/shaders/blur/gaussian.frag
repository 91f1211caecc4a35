// One direction of a Gaussian blur: the mean of a row or column of pixels, weighted by exp(-i * i / (2 sigma^2)).
uniform sampler2D u_source;
uniform ivec2 u_direction;
uniform int u_radius;
uniform float u_falloff;    // the weight one pixel out

out vec4 o_color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    ivec2 last = textureSize(u_source, 0) - 1;
    vec4 sum = texelFetch(u_source, pixel, 0);
    float total = 1.0;
    // Squares grow by the odd numbers, so each weight follows from the one before: no table and no exp.
    float weight = 1.0;
    float ratio = u_falloff;
    for (int i = 1; i <= u_radius; i++) {
        weight *= ratio;
        ratio *= u_falloff * u_falloff;
        sum += weight * (texelFetch(u_source, max(pixel - i * u_direction, 0), 0)
                       + texelFetch(u_source, min(pixel + i * u_direction, last), 0));
        total += 2.0 * weight;
    }
    o_color = sum / total;
}
