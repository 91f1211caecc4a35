// A straight rod, one an instance, as a rectangle on screen. The quad is a pixel larger than the rod all round,
// because a pixel is shaded only if its centre is covered, and one that the rod merely touches must be shaded too.
#include "common/camera.glsl"
#include "common/shapes.glsl"

layout(location = 0) in vec2 a_corner;   // each -1 or 1: along the rod, and across it
layout(location = 1) in vec3 a_from;
layout(location = 2) in vec3 a_to;
layout(location = 3) in vec4 a_arms;     // for each end, an offset that turns with the wheel
layout(location = 4) in vec4 a_paint;    // linear colour, and the rod's width

uniform vec2 u_size;         // of the target, in pixels
uniform float u_turn;        // radians
uniform float u_thickness;
uniform float u_mirror;      // 1, or -1 for the reflection in the lake

flat out vec4 v_box;         // in pixels: the rod's middle, half its length and half its width
flat out vec2 v_along;
flat out vec3 v_color;

// The point in pixels, and as z the pixels that a unit of length takes there.
vec3 onScreen(vec3 point, vec2 arm) {
    point.xy += rotated(arm, u_turn);
    vec4 clip = u_viewProjection * vec4(point.x, u_mirror * point.y, point.z, 1.0);
    return vec3((clip.xy / clip.w + 1.0) * u_size, u_projection[1][1] * u_size.y / clip.w) / 2.0;
}

void main() {
    vec3 from = onScreen(a_from, a_arms.xy);
    vec3 to = onScreen(a_to, a_arms.zw);
    vec3 middle = (from + to) / 2.0;
    float span = max(distance(from.xy, to.xy), 1e-6);
    v_box = vec4(middle.xy, span / 2.0, u_thickness * a_paint.w * middle.z / 2.0);
    v_along = (to.xy - from.xy) / span;
    v_color = a_paint.rgb;

    vec2 reach = a_corner * (v_box.zw + 1.0);
    vec2 pixel = middle.xy + reach.x * v_along + reach.y * vec2(-v_along.y, v_along.x);
    bool beforeTheEye = from.z > 0.0 && to.z > 0.0;
    gl_Position = beforeTheEye ? vec4(2.0 * pixel / u_size - 1.0, 0.0, 1.0) : vec4(0.0, 0.0, 0.0, 1.0);
}
