// To hue, saturation and lightness, a change to each, and back.
#include "filter/source.glsl"

uniform float u_turns;          // added to the hue
uniform float u_saturation;     // a factor
uniform float u_lightness;      // the share of the way to white, or below 0 to black

// The most chroma that a colour of this lightness can have.
float room(float lightness) {
    return 1.0 - abs(2.0 * lightness - 1.0);
}

void main() {
    vec4 c = here(u_source);
    float high = max(c.r, max(c.g, c.b));
    float low = min(c.r, min(c.g, c.b));
    float chroma = high - low;

    // The strongest channel names a third of the colour wheel, and the other two say where in that third the hue lies.
    float third = high == c.r ? 0.0 : high == c.g ? 1.0 / 3.0 : 2.0 / 3.0;
    float lean = high == c.r ? c.g - c.b : high == c.g ? c.b - c.r : c.r - c.g;
    float hue = third + u_turns + lean / 6.0 / max(chroma, 1e-6);

    // HSL ends at white, so brighter light is changed as a dimmer copy of itself.
    float excess = max(high, 1.0);
    float lightness = 0.5 * (high + low) / excess;
    float saturation = min(1.0, u_saturation * chroma / max(excess * room(lightness), 1e-6));
    lightness = mix(lightness, step(0.0, u_lightness), abs(u_lightness));

    vec3 pure = clamp(abs(6.0 * fract(hue + vec3(0.0, 2.0, 1.0) / 3.0) - 3.0) - 1.0, 0.0, 1.0);
    float span = excess * saturation * room(lightness);
    o_color = vec4(excess * lightness - 0.5 * span + span * pure, c.a);
}
