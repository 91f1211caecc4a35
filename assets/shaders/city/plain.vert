// Concrete, steel and paint, lit at the vertices. With MOVING, carried along a route.
#include "city/air.glsl"
#include "common/lighting.glsl"
#ifdef MOVING
#include "city/route.glsl"
#endif

const vec3 STREET_LIGHT = vec3(0.50, 0.30, 0.24);

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec3 a_normal;
layout(location = 2) in vec4 a_color;   // the albedo, and how strongly lamps light it

uniform float u_lit;   // 0 in the glow source, where what does not shine is black

out vec3 v_light;
out vec3 v_albedo;
out vec3 v_normal;

void main() {
    vec3 position = a_position;
    vec3 normal = a_normal;
    vec3 sheen = vec3(0.0);
#ifdef MOVING
    float along = travelled(0.0);
    mat4 frame = routeFrame(along);
    position = (frame * vec4(position * presence(along), 1.0)).xyz;
    normal = mat3(frame) * normal;
    vec3 view = normalize(position - flipped(u_eye));
    sheen = 0.55 * ambientLight(reflect(view, normal)) * fresnel(-dot(view, normal), 0.08);
#endif
    vec4 haze = hazeBefore(position);
    vec3 light = a_color.rgb * (ambientLight(normal) + a_color.a * STREET_LIGHT * (0.6 + 0.45 * normal.y + 0.2 * normal.x));
    v_light = u_lit * ((light + sheen) * haze.a + haze.rgb);
    v_albedo = 0.4 * a_color.rgb * haze.a;
    v_normal = normal;
    gl_Position = u_viewProjection * vec4(flipped(position), 1.0);
}
