// The sunset behind the torus. Its fine grid and stripes show up the differences between kinds of sampling.
uniform float u_travel;   // 0 to 1: how far the grid has rolled toward the viewer
uniform float u_gain;

in vec2 v_uv;
out vec4 o_color;

const float HORIZON = 0.36;

void main() {
    vec2 p = vec2((v_uv.x - 0.5) * 4.0 / 3.0, v_uv.y - HORIZON);
    float haze = 1.0 / (1.0 + 90.0 * p.y * p.y);
    vec3 sky = mix(vec3(0.012, 0.01, 0.09), vec3(0.6, 0.06, 0.26), haze);
    float sun = (1.0 - smoothstep(0.397, 0.403, length(p - vec2(0.0, 0.12))))
              * smoothstep(-0.08, 0.08, abs(fract(p.y * 26.0) - 0.5) * 2.0 - 0.5 + p.y * 1.7);
    sky = mix(sky, mix(vec3(1.2, 0.08, 0.25), vec3(1.5, 0.6, 0.08), p.y * 1.9), sun);

    vec2 ground = vec2(p.x * 2.4, 0.9) / max(-p.y, 1e-3) + vec2(0.0, u_travel);
    vec2 toLine = abs(fract(ground) - 0.5) / fwidth(ground);
    float line = max(1.0 - 0.6 * min(toLine.x, toLine.y), 0.0) * (1.0 - haze) * (1.0 - haze)
               * min(0.1 / fwidth(ground.x), 1.0);   // crowded lines would add up to a sheet
    vec3 land = mix(vec3(0.004, 0.006, 0.05), vec3(0.35, 0.04, 0.3), haze * haze) + line * vec3(0.1, 0.9, 1.6);

    o_color = vec4((p.y > 0.0 ? sky : land) * u_gain, 1.0);
}
