// The cockpit's shell: lit by the dusk through the canopy and by its own screens. Alpha 0 marks a lamp.
#include "common/lighting.glsl"
#include "common/mesh.glsl"

out vec4 o_color;

const vec3 SCREENS = vec3(0.0, -0.24, -0.6);

void main() {
    vec3 normal = normalize(v_normal);
    vec3 toEye = normalize(u_eye - v_position);
    vec3 toScreens = SCREENS - v_position;
    float near = dot(toScreens, toScreens);
    vec3 light = vec3(0.1, 0.1, 0.2) + vec3(0.2, 0.14, 0.3) * max(normal.y, 0.0);
    light += vec3(0.1, 0.5, 0.65) * max(dot(normal, toScreens) * inversesqrt(near), 0.0) / (0.6 + 5.0 * near);

    // The gloss shows the city: pink from the left, blue from the right.
    vec3 mirrored = reflect(-toEye, normal);
    vec3 city = mix(vec3(1.0, 0.22, 0.42), vec3(0.1, 0.5, 1.0), smoothstep(-0.6, 0.6, mirrored.x));
    vec3 gloss = city * smoothstep(-0.3, 0.8, 0.5 * mirrored.y - mirrored.z) * (0.05 + 0.2 * fresnel(dot(normal, toEye), 0.0));
    o_color = vec4(mix(v_color.rgb, v_color.rgb * light + gloss, v_color.a), 1.0);
}
