// The crystal's own surface, added to the reflections that its faces already hold: a narrow gilded bevel along each edge.
#include "common/camera.glsl"
#include "labs/metaballs/sun.glsl"

const float BEVEL_WIDTH = 0.013;
const vec3 GOLD = vec3(1.0, 0.48, 0.12);

in vec3 v_position;
in vec3 v_normal;
in vec2 v_uv;      // x: the distance from the edge
in vec4 v_color;   // the way to that edge
out vec4 o_color;

void main() {
    float blur = fwidth(v_uv.x);
    float bevel = clamp((BEVEL_WIDTH - v_uv.x) / max(blur, 1e-6) + 0.5, 0.0, 1.0) * min(1.0, 3.0 * BEVEL_WIDTH / max(blur, 1e-6));
    vec3 normal = normalize(v_normal + 0.45 * v_color.xyz);
    // Two pixels of rough gold do not repay a read of the cube map: they are bright toward the zenith and the sun.
    vec3 away = reflect(normalize(v_position - u_eye), normal);
    float glint = max(dot(away, TO_SUN), 0.0);
    float sky = 0.3 + 0.25 * away.y + 1.5 * glint * glint * glint;
    vec3 glow = vec3(0.005, 0.07, 0.075) * (0.08 + exp(-12.0 * v_uv.x));
    o_color = vec4(glow + bevel * GOLD * (0.35 + 1.3 * sky), 1.0);
}
