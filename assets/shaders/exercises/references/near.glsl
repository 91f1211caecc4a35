// The pixel x to the right of this one and y above it. Beyond the border the edge repeats.
vec4 near(vec2 fragCoord, int x, int y) {
    return texelFetch(iChannel0, clamp(ivec2(fragCoord) + ivec2(x, y), ivec2(0), ivec2(iResolution.xy) - 1), 0);
}

float grey(vec4 color) {
    return dot(color.rgb, vec3(0.2126, 0.7152, 0.0722));
}
