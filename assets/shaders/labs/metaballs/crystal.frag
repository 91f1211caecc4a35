// The crystal's own surface, added to the reflections that its faces already hold: a gilded bead along each edge.
#include "common/camera.glsl"
#include "labs/metaballs/sun.glsl"

const vec3 GOLD = vec3(1.0, 0.36, 0.05);

uniform float u_gilding;   // its width

in vec3 v_position;
in vec3 v_normal;
in vec2 v_uv;      // x: the distance from the edge
in vec4 v_color;   // the way to that edge
out vec4 o_color;

void main() {
    float pixel = max(fwidth(v_uv.x), 1e-6);
    float covered = clamp((u_gilding - v_uv.x) / pixel + 0.5, 0.0, 1.0) * min(1.0, 3.0 * u_gilding / pixel);
    float across = min(v_uv.x / u_gilding, 1.0);
    vec3 normal = normalize(v_normal + (0.6 - 1.3 * across) * v_color.xyz);
    // Rough gold does not repay a read of the cube map: it is bright toward the zenith and the sun.
    vec3 away = reflect(normalize(v_position - u_eye), normal);
    float glint = max(dot(away, TO_SUN), 0.0);
    o_color = vec4(covered * GOLD * (0.65 + 0.3 * away.y + 2.5 * glint * glint * glint), 1.0);
}
