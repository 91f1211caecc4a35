float pcf(sampler2DShadow map, vec3 point, float radius, int taps) {
    // ...
    return textureLod(map, point, 0.0);
}
