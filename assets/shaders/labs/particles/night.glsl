// The winter night: the colour of the air in any direction, which is both the sky and the fog.
#include "scenery/sky.glsl"

const vec3 TO_MOON = vec3(-0.675, 0.315, -0.667);

vec3 nightAir(vec3 direction) {
    float moon = max(dot(direction, TO_MOON), 0.0);
    moon *= moon;
    moon *= moon;
    moon *= moon;
    mat3 bands = mat3(vec3(0.034, 0.077, 0.162), vec3(-0.010, -0.022, -0.046), vec3(0.0));
    return skyGradient(max(direction.y, 0.0), vec3(0.004, 0.009, 0.034), bands, vec3(4.0, 8.0, 0.0))
         + vec3(0.03, 0.055, 0.09) * moon * moon;
}
