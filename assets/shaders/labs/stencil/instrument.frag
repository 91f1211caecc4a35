// The face of an instrument: HORIZON, RADAR, DIAL, BARS or the head-up display, HUD.
// A vertex's colour is the face's own, and its alpha tells one dial from another.
#include "common/noise.glsl"
#include "labs/stencil/digits.glsl"

uniform vec4 u_flight;   // bank, pitch and heading in radians, and height in metres
uniform float u_phase;   // of the radar and the needles, in turns

in vec2 v_uv;
in vec4 v_color;
out vec4 o_color;

const vec3 WHITE = vec3(0.8, 0.95, 1.0);
const vec3 AMBER = vec3(1.7, 0.6, 0.08);
const vec3 GLASS = vec3(0.002, 0.007, 0.014);

float pixel;

float line(float away, float halfWidth) {
    return stroke(away, halfWidth, pixel);
}

float number(vec2 point, float size, float value) {
    return line(toNumber(point / size, int(value), 3) * size, 0.15 * size);
}

// Rungs at even steps of pitch, level with the true horizon.
float ladder(vec2 level, float gap, float halfWidth) {
    float rung = floor(level.y / 0.22 + 0.5);
    float reach = gap + (mod(rung, 2.0) < 0.5 ? 0.26 : 0.13);
    return line(toSegment(vec2(abs(level.x), level.y - 0.22 * rung), vec2(gap, 0.0), vec2(reach, 0.0)), halfWidth);
}

void main() {
    vec2 at = vec2(v_uv.x, 1.0 - v_uv.y) * 2.0 - 1.0;
    pixel = max(length(dFdx(at)), length(dFdy(at)));
    float radius = length(at);
    vec3 hue = v_color.rgb;
    float alpha = 1.0;
    vec2 level = rotated(at, u_flight.x) + vec2(0.0, u_flight.y * 1.3);
    float heading = mod(degrees(u_flight.z), 360.0);

#if defined(HORIZON)
    vec3 ball = mix(vec3(0.02, 0.25, 0.6) / (1.0 + 3.0 * abs(level.y)), vec3(0.5, 0.11, 0.025) / (1.0 + 4.0 * abs(level.y)), inside(level.y, pixel));
    ball = mix(ball, WHITE, max(line(level.y, 0.008), ladder(level, 0.0, 0.008) * step(radius, 0.56)));
    vec3 color = mix(GLASS, ball, inside(radius - 0.72, pixel));
    color += hue * (line(radius - 0.76, 0.008) + line(folded(rotated(at, u_flight.x), 36.0).x, 0.01) * inside(abs(radius - 0.84) - 0.045, pixel));
    vec2 side = vec2(abs(at.x), at.y);
    color = mix(color, AMBER, line(min(toSegment(side, vec2(0.17, 0.0), vec2(0.46, 0.0)), toSegment(side, vec2(0.0, -0.1), vec2(0.17, 0.0))), 0.02));
#elif defined(RADAR)
    vec2 ground = rotated(at, -u_flight.z);
    vec2 blocks = (ground - rotated(vec2(0.0, 0.32), -u_flight.z)) * 11.0;
    float built = step(length(floor(blocks) + 0.5), 4.7) * hash(ivec2(floor(blocks))) * inside(toRoundedBox(fract(blocks) - 0.5, vec2(0.34), 0.1) / 11.0, pixel);
    float behind = fract(atan(at.y, at.x + 1e-6) / TAU + 4.0 * u_phase + 0.95);
    vec3 color = GLASS + hue * inside(radius - 0.76, pixel) * (0.015 + 0.4 * exp(-9.0 * behind) + built * (0.18 + 1.2 * exp(-4.0 * behind)));
    color += hue * (0.5 * line((fract(radius / 0.253 + 0.5) - 0.5) * 0.253, 0.005) * step(radius, 0.8) + line(folded(ground, 36.0).x, 0.01) * inside(abs(radius - 0.84) - 0.045, pixel));
    color = mix(color, AMBER, line(toSegment(vec2(abs(at.x), at.y + 0.42), vec2(0.0, 0.07), vec2(0.06, -0.06)), 0.018));
#elif defined(DIAL)
    float share = 0.55 + 0.22 * sin(TAU * (u_phase + v_color.a)) + 0.1 * sin(17.0 * v_color.a);
    float along = atan(at.x, at.y + 1e-6) / (0.75 * TAU) + 0.5;
    float scale = step(abs(along - 0.5), 0.505);
    vec3 color = GLASS + hue * (0.03 * radius * radius + line(radius - 0.86, 0.045) * scale * (along < share ? 1.2 : 0.08));
    color += WHITE * 0.6 * scale * line(folded(at, 24.0).x, 0.014) * inside(abs(radius - 0.68) - 0.06, pixel);
    color += WHITE * number(at + vec2(0.0, 0.56), 0.13, share * 300.0);
    color = mix(color, vec3(2.0, 1.5, 1.1), line(toSegment(rotated(at, (share - 0.5) * 0.75 * TAU), vec2(0.0, -0.1), vec2(0.0, 0.66)), 0.026));
#elif defined(BARS)
    vec2 cell = floor((at * 0.58 + 0.5) * vec2(7.0, 12.0));
    float height = 7.0 + 3.6 * sin(TAU * (2.0 * u_phase + v_color.a) + 0.8 * cell.x);
    float lamp = inside(toRoundedBox((fract((at * 0.58 + 0.5) * vec2(7.0, 12.0)) - 0.5) / vec2(4.06, 6.96), vec2(0.09, 0.045), 0.02), pixel);
    lamp *= step(max(abs(at.x), abs(at.y)), 0.862);
    vec3 color = GLASS + lamp * (cell.y > 8.5 ? AMBER : hue) * mix(0.025, 0.8, clamp(height - cell.y, 0.0, 1.0));
#else
    vec2 side = vec2(abs(at.x), at.y);
    float marks = ladder(level, 0.16, 0.008) * (1.0 - smoothstep(0.4, 0.52, radius)) + line(radius - 0.045, 0.009);
    marks += line(toSegment(side, vec2(0.045, 0.0), vec2(0.11, 0.0)), 0.009);
    marks += line(radius - 0.56, 0.008) * inside(abs(at.y) - 0.33, pixel);
    marks += line((fract(at.x * 12.0 + heading / 5.0) - 0.5) / 12.0, 0.008) * inside(abs(at.y - 0.58) - 0.03, pixel) * (1.0 - smoothstep(0.3, 0.5, side.x));
    bool top = at.y > 0.5;
    marks += number(top ? at - vec2(0.0, 0.77) : vec2(at.x - 0.76 * sign(at.x), at.y), 0.062, top ? heading : at.x > 0.0 ? u_flight.w : 85.0);
    float edge = toRoundedBox(at + vec2(0.0, 0.5), vec2(0.97, 1.47), 0.3);
    vec3 color = hue * (marks + 0.25 * line(edge, 0.008) + 0.008 * inside(edge, pixel));
    alpha = 0.86 * inside(edge, pixel);
#endif
    o_color = vec4(color, alpha);
}
