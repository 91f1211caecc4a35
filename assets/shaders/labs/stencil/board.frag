// A polished board of jade and onyx, laid over the reflections. It fades into the backdrop.
#include "common/noise.glsl"
#include "common/shapes.glsl"

uniform vec3 u_feet[PIECES];   // where each piece stands; y is its lift

in vec3 v_position;
out vec4 o_color;

void main() {
    vec2 at = v_position.xz;
    vec2 pixel = fwidth(at) + 1e-5;
    vec2 wave = clamp((abs(fract(0.5 * at) - 0.5) * 2.0 - 0.5) / pixel * 2.0, -1.0, 1.0);
    float pale = 0.5 + 0.5 * wave.x * wave.y;
    float vein = abs(valueNoise(at * 1.7 + 1.5 * valueNoise(at * 3.5)) - 0.5);
    vec3 stone = mix(vec3(0.004, 0.008, 0.012), vec3(0.02, 0.11, 0.11), pale) * (0.8 + 0.6 * exp(-14.0 * vein));
    vec2 toJoint = abs(fract(at) - 0.5);
    stone = mix(stone, vec3(0.5, 0.28, 0.08), max(stroke(toJoint.x, 0.007, pixel.x), stroke(toJoint.y, 0.007, pixel.y)));

    float lit = 1.0;
    for (int i = 0; i < PIECES; i++) {
        vec2 from = at - u_feet[i].xz;
        float contact = 1.0 - smoothstep(0.28, 0.58 + u_feet[i].y, length(from));
        float thrown = 1.0 - smoothstep(0.05, 0.42, toSegment(from, vec2(0.0), vec2(0.9, -0.62)));
        lit *= (1.0 - 0.85 * contact / (1.0 + 3.0 * u_feet[i].y)) * (1.0 - 0.55 * thrown);
    }
    float fade = 1.0 - smoothstep(2.0, 7.0, length(at));
    o_color = vec4(stone * lit * fade, 0.7) * fade;
}
