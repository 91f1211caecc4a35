// The evening sun and the colour of the air, shared by the sky and by all that stands under it.
#include "scenery/sky.glsl"

const vec3 SUN_COLOR = vec3(1.0, 0.66, 0.36) * 2.3;
const vec3 ZENITH = vec3(0.025, 0.14, 0.36);
const vec3 HORIZON = vec3(0.8, 0.48, 0.27);

uniform vec3 u_toSun;

vec3 airColor(vec3 ray) {
    float toward = max(dot(ray, u_toSun), 0.0);
    toward *= toward;
    toward *= toward;
    mat3 bands = mat3(SUN_COLOR * (0.2 * toward * toward), HORIZON - ZENITH, vec3(0.0));
    return skyGradient(max(ray.y, 0.0), ZENITH, bands, vec3(4.5, 8.7, 0.0));
}
