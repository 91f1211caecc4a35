// Smoked glass, ruled with the grid's cells and, more brightly, with its blocks of four.
const vec3 SMOKE = vec3(0.004, 0.012, 0.03);
const vec3 RULING = vec3(0.12, 0.5, 0.7);

uniform float u_cells;

in vec2 v_uv;
out vec4 o_color;

float lines(vec2 position) {
    vec2 pixels = abs(fract(position + 0.5) - 0.5) / max(fwidth(position), 1e-6);
    return clamp(1.1 - min(pixels.x, pixels.y), 0.0, 1.0);
}

void main() {
    float ruled = 0.12 * lines(v_uv * u_cells) + 0.25 * lines(v_uv * u_cells / 4.0) + lines(v_uv);
    o_color = vec4(SMOKE + RULING * ruled, 0.86);
}
