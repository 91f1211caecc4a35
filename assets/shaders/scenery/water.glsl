// Open water: eight trains of waves, whose slope shakes a mirror image.

// Four waves at once, each much like a sine and of period 1. Those too fine for the pixels fade out.
vec4 waves(vec4 phase) {
    vec4 t = fract(phase) * 2.0 - 1.0;
    return 4.0 * t * (1.0 - abs(t)) * clamp(1.3 - 2.2 * fwidth(phase), 0.0, 1.0);
}

// Along x and z, each within about 1. The waves are from 2 to 30 units long, and repeat when the phase reaches 1.
vec2 waterSlope(vec2 point, float phase) {
    vec4 swell = waves(point.x * vec4(0.011, -0.019, 0.043, -0.052) + point.y * vec4(0.031, 0.047, 0.023, 0.083)
                       + phase * vec4(3.0, -4.0, 5.0, 6.0));
    // The long waves bend the short ones, which hides that all are regular.
    vec4 chop = waves(point.x * vec4(0.071, -0.093, 0.190, -0.260) + point.y * vec4(0.157, 0.243, 0.410, 0.330)
                      + 0.33 * swell.wzxy + 0.21 * swell.zxwy + phase * vec4(-9.0, 11.0, 14.0, -17.0));
    return vec2(dot(swell, vec4(0.1, -0.15, 0.2, -0.2)) + dot(chop, vec4(0.35, -0.35, 0.4, -0.4)),
                dot(swell, vec4(0.2, 0.25, 0.1, 0.3)) + dot(chop, vec4(0.45, 0.45, 0.35, 0.3)));
}
