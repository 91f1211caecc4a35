// Averages the large sky over one texel of the small one. Alpha 0 says that the crystal is not there.
// TAPS is the number of reads along each side.

uniform samplerCube u_sky;

in vec3 v_direction;
out vec4 o_color;

void main() {
    vec3 across = dFdx(v_direction), up = dFdy(v_direction);
    vec3 sum = vec3(0.0);
    for (int i = 0; i < TAPS * TAPS; i++) {
        vec2 offset = (vec2(i % TAPS, i / TAPS) + 0.5) / float(TAPS) - 0.5;
        sum += textureLod(u_sky, v_direction + offset.x * across + offset.y * up, 0.0).rgb;
    }
    o_color = vec4(sum / float(TAPS * TAPS), 0.0);
}
