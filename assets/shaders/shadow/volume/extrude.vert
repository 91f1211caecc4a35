// Extrudes a shadow volume. A vertex either stays where it is, or leaves for infinity straight away from the light:
// (vertex - light, 0) is that point, since a direction is a point with w = 0.
#include "common/camera.glsl"

#ifdef STRETCH
layout(location = 0) in vec3 a_position;
layout(location = 1) in vec4 a_plane;      // of the face that this vertex belongs to
#else
layout(location = 0) in vec4 a_position;   // w = 0 where the CPU wants it at infinity
#endif

uniform mat4 u_model;
uniform vec3 u_light;                      // in the object's space

#ifdef WORLD_POSITION
out vec4 v_world;
#endif

// The near cap must get the very depths that the surface itself was given.
invariant gl_Position;

void main() {
#ifdef STRETCH
    bool stays = dot(a_plane, vec4(u_light, 1.0)) > 0.0;
#else
    bool stays = a_position.w > 0.0;
#endif
    vec4 world = u_model * (stays ? vec4(a_position.xyz, 1.0) : vec4(a_position.xyz - u_light, 0.0));
#ifdef WORLD_POSITION
    v_world = world;
#endif
    gl_Position = u_viewProjection * world;
}
