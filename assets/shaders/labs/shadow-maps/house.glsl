// The theatre's light that casts no shadow: the dim house, the footlights, and the haze.
#include "common/camera.glsl"
#include "labs/shadow-maps/room.glsl"

const vec3 HOUSE_LIGHT = vec3(0.022, 0.03, 0.062);
const vec3 FOOTLIGHT = vec3(3.0, 1.65, 0.75);
const vec2 FOOTLIGHT_ROW = vec2(0.0, 4.6);  // y and z: the bulbs count as one glowing line

uniform sampler2D u_haze;
uniform vec2 u_pixelSize;

vec3 houseLight(vec3 position, vec3 normal) {
    vec2 toRow = FOOTLIGHT_ROW - position.yz;
    float spread = 1.0 / (dot(toRow, toRow) + 1.0);
    return HOUSE_LIGHT + FOOTLIGHT * ((3.6 * max(dot(normal.yz, toRow), 0.0) + 0.15) * spread * spread);
}

// The part of the haze that lies between the eye and a surface.
vec3 hazeBefore(vec3 toEye, float range) {
    vec4 haze = textureLod(u_haze, gl_FragCoord.xy * u_pixelSize, 0.0);
    float hidden = (rayEnd(u_eye, -toEye) - range) / (haze.a * LONGEST_RAY + 0.1);
    return haze.rgb * haze.rgb * clamp(1.0 - hidden, 0.0, 1.0);
}
