// The winter night: the colour of the air in any direction, which is both the sky and the fog.
const vec3 TO_MOON = vec3(-0.675, 0.315, -0.667);

vec3 nightAir(vec3 direction) {
    float moon = max(dot(direction, TO_MOON), 0.0);
    moon *= moon;
    moon *= moon;
    moon *= moon;
    float low = 1.0 - clamp(direction.y * 1.7, 0.0, 1.0);
    return vec3(0.006, 0.014, 0.045) + vec3(0.022, 0.050, 0.105) * low * low + vec3(0.03, 0.055, 0.09) * moon * moon;
}
