// Turns a light into a quad on the screen: a neon tube between two points, or a lamp, drawn out by its motion.
// A light is never thinner than a few pixels; it is dimmed in place of that, so it keeps its energy and never flickers.
#include "city/air.glsl"
#ifdef MOVING
#include "city/route.glsl"
#endif

const float THINNEST_PIXELS = 1.8;
const float SPOT_WIDTH = 0.72;      // the integral across a Gaussian spot, in radii
const float CAR_METRES = 4.5;
const float NEAREST_METRES = 1.0;
const float GLARE_METRES = 260.0;   // a lamp this far off looks twice its size, as it does to the eye

layout(location = 0) in vec4 a_from;    // and the radius
layout(location = 1) in vec4 a_to;      // and whether it shines toward +z (1), -z (-1) or all round (0)
layout(location = 2) in vec4 a_color;   // and the phase of a blinking light, or 0

uniform vec2 u_halfSize;
uniform float u_shutter;   // in cycles
uniform float u_taper;     // how much brighter than its middle the new end of a streak is
uniform float u_beat;
uniform float u_gather;    // the extra light of a head or tail lamp, for each of its radii that it moves

out vec4 v_stroke;   // in pixels: along, across, the length and the radius
out vec3 v_color;

// Drawn a little nearer than it is, so that the wall it hangs on does not cut it.
vec4 project(vec3 point, float metres) {
    vec3 ray = flipped(point) - u_eye;
    float nearer = min(metres / length(ray), 0.3) + min(1.5 / (u_projection[1][1] * u_halfSize.y), 0.02);
    return u_viewProjection * vec4(u_eye + ray * (1.0 - nearer), 1.0);
}

void main() {
    bool lamp = a_from.xyz == a_to.xyz;
    vec3 from = a_from.xyz;
    vec3 to = a_to.xyz;
    vec3 color = a_color.rgb;
    vec3 ahead = vec3(0.0, 0.0, 1.0);
#ifdef MOVING
    float along = travelled(0.0);
    mat4 now = routeFrame(along);
    from = (routeFrame(travelled(lamp ? u_shutter : 0.0)) * vec4(from, 1.0)).xyz;
    to = (now * vec4(to, 1.0)).xyz;
    ahead = now[2].xyz;
    color *= presence(along);
#endif
    vec3 eye = flipped(u_eye);
    vec2 facing = a_to.w * vec2(dot(ahead, normalize(eye - from)), dot(ahead, normalize(eye - to))) + 1.0 - abs(a_to.w);
    vec2 shown = smoothstep(lamp ? -0.55 : 0.0, 0.3, facing);
    float pulse = max(1.0 - 3.5 * abs(fract(u_beat + a_color.a) - 0.5), 0.0);
    color *= (a_color.a > 0.0 ? pulse : 1.0) * hazeBefore(to).a;

    // A head lamp's streak runs back into its own car, and must not be hidden by it.
    float clearance = a_from.w + (lamp ? min(2.0 * distance(from, to), CAR_METRES) : 0.0);
    vec4 a = project(from, clearance);
    vec4 b = project(to, clearance);
    bool unseen = max(a.w, b.w) <= NEAREST_METRES || color * (shown.x + shown.y) == vec3(0.0);
    vec4 crossing = mix(a, b, (NEAREST_METRES - a.w) / (b.w == a.w ? 1.0 : b.w - a.w));
    a = a.w < NEAREST_METRES ? crossing : a;
    b = b.w < NEAREST_METRES ? crossing : b;

    vec2 side = vec2((gl_VertexID >> 1) & 1, gl_VertexID & 1) * 2.0 - 1.0;
    vec4 end = side.x > 0.0 ? b : a;
    float depth = lamp ? distance(side.x > 0.0 ? to : from, eye) : end.w;
    float size = a_from.w * (lamp ? 1.0 + depth / GLARE_METRES : 1.0) * u_projection[1][1] * u_halfSize.y / depth;
    float radius = length(vec2(size, THINNEST_PIXELS));
    vec2 span = (b.xy / b.w - a.xy / a.w) * u_halfSize;
    float extent = max(length(span), 0.05 * radius);
    vec2 axis = length(span) > 1e-3 ? normalize(span) : vec2(1.0, 0.0);

    // A lamp's light is shared out along its streak; a tube is as bright however long it is.
    float taper = 1.0 + side.x * u_taper * min(length(span) / radius, 1.0);
    float spread = taper * SPOT_WIDTH * (size + u_gather * abs(a_to.w) * length(span)) / extent;
    v_color = color * (side.x > 0.0 ? shown.y : shown.x) * size / radius * (lamp ? spread : 1.0);
    v_stroke = vec4(side.x > 0.0 ? extent + radius : -radius, side.y * radius, extent, radius);
    vec2 corner = (axis * side.x + vec2(axis.y, -axis.x) * side.y) * radius / u_halfSize;
    gl_Position = unseen ? vec4(2.0, 2.0, 2.0, 1.0) : vec4(end.xy / end.w + corner, end.z / end.w, 1.0);
}
