// The line between before and after, with a round handle and two arrowheads, from distances. Premultiplied.
uniform vec2 u_centre;
uniform float u_unit;   // pixels for one of a 720-line frame

out vec4 o_color;

const vec3 ACCENT = vec3(1.0, 0.706, 0.33);
const vec3 INK = vec3(0.05, 0.05, 0.07);

float covered(float distance) {
    return clamp(0.5 - distance * u_unit, 0.0, 1.0);
}

void main() {
    vec2 at = abs(gl_FragCoord.xy - u_centre) / u_unit;
    float body = min(at.x - 1.0, length(at) - 16.0);
    float arrows = max(3.0 - at.x, 0.7 * (at.x + at.y - 10.0));
    float shadow = 0.5 * (1.0 - smoothstep(-2.0, 6.0, body));
    o_color = mix(vec4(0.0, 0.0, 0.0, shadow), vec4(mix(ACCENT, INK, covered(arrows)), 1.0), covered(body));
}
