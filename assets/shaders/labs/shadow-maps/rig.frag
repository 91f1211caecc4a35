// The lanterns and their track, outside the beams: metal that mirrors the lit stage below and the cool air above.
#include "common/mesh.glsl"
#include "labs/shadow-maps/house.glsl"

const vec3 STAGE_GLOW = vec3(1.3, 0.8, 0.45);
const vec3 AIR_GLOW = vec3(0.25, 0.4, 0.9);
const float LAMP_BRIGHTNESS = 14.0;     // a vertex's alpha below 1 makes it glow

uniform vec3 u_diffuse;

out vec4 o_color;

void main() {
    vec3 normal = normalize(v_normal);
    float range = distance(u_eye, v_position);
    vec3 toEye = (u_eye - v_position) / range;
    vec3 mirrored = reflect(-toEye, normal);
    vec3 light = 0.08 + STAGE_GLOW * smoothstep(0.2, 1.0, -mirrored.y) + AIR_GLOW * smoothstep(0.4, 1.0, mirrored.y);
    light += (1.0 - v_color.a) * LAMP_BRIGHTNESS;
    o_color = vec4(u_diffuse * v_color.rgb * light + hazeBefore(toEye, range), 1.0);
}
