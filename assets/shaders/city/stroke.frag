// A Gaussian spot, swept along a line. Strokes laid end to end add up to one even line, so letters have no knots
// and the streaks of successive frames no gaps.
const float SIGMAS = 3.4641;   // from the middle of a stroke to its edge
const float AT_EDGE = 0.00248;

in vec4 v_stroke;
in vec3 v_color;
out vec4 o_light;

void main() {
    vec3 z = clamp(vec3(v_stroke.x, v_stroke.x - v_stroke.z, v_stroke.y) * (SIGMAS / v_stroke.w), -5.0, 5.0);
    // The integral of the Gaussian up to each end, by Page's logistic approximation.
    vec2 swept = 1.0 / (1.0 + exp(-z.xy * (1.5976 + 0.0706 * z.xy * z.xy)));
    o_light = vec4(v_color * max(swept.x - swept.y, 0.0) * max(exp(-0.5 * z.z * z.z) - AT_EDGE, 0.0), 0.0);
}
