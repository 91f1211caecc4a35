// The light of one pass: either the dim ambient light (AMBIENT), or one point light (DIRECT).
const vec3 SKY = vec3(0.020, 0.034, 0.085);
const vec3 GROUND = vec3(0.010, 0.008, 0.018);
const float BOUNCE = 2.2;     // the lit floor and wall throw light back, so a model's shadowed side keeps its shape

uniform vec3 u_lightPosition;
uniform vec3 u_lightColor;
uniform float u_lightReach;   // the distance at which the light has fallen to a quarter

vec3 ambientLight(vec3 normal) {
    return mix(GROUND, SKY, 0.5 + 0.4 * normal.y - 0.2 * normal.x);
}

// What arrives at a point, and from where. It is finite at the light, and far off it falls faster than the inverse
// square, which gives each light a pool of its own.
vec3 lightFrom(vec3 source, vec3 color, float reach, vec3 position, out vec3 toLight) {
    vec3 offset = source - position;
    float square = max(dot(offset, offset), 1e-8);
    toLight = offset * inversesqrt(square);
    float fall = 1.0 / (1.0 + square / (reach * reach));
    return color * (fall * fall);
}

vec3 arrivingLight(vec3 position, out vec3 toLight) {
    return lightFrom(u_lightPosition, u_lightColor, u_lightReach, position, toLight);
}
