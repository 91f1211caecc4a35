// Carries a vertex along its route: a straight, and then an arc that may climb. Route.java has the same curve.
const float RAMP_METRES = 170.0;
const float ENTRY_METRES = 6.0;    // a thing grows from nothing over this much of an open route

layout(location = 3) in vec4 a_start;    // where the arc begins, and its heading
layout(location = 4) in vec4 a_shape;    // the straight's length, the arc's length, its curvature and its climb
layout(location = 5) in vec3 a_motion;   // the phase, laps a cycle, and 1 for an upright loop

uniform float u_cycle;

// Metres from the start of the arc, so many cycles ago. The lag never wraps, so a streak never spans the route.
float travelled(float lag) {
    return (fract(a_motion.x + a_motion.y * u_cycle) - a_motion.y * lag) * (a_shape.x + a_shape.y) - a_shape.x;
}

float presence(float along) {
    return a_shape.x > 0.0 ? clamp(min(along + a_shape.x, a_shape.y - along) / ENTRY_METRES, 0.0, 1.0) : 1.0;
}

// Takes the traveller's own space, which has z ahead and y up, to the world.
mat4 routeFrame(float along) {
    float heading = a_start.w + a_shape.z * max(along, 0.0);
    vec2 first = vec2(sin(a_start.w), cos(a_start.w));
    vec2 ahead = vec2(sin(heading), cos(heading));
    vec2 moved = vec2(first.y - ahead.y, ahead.x - first.x) / a_shape.z + first * min(along, 0.0);
    float climbed = a_shape.w * smoothstep(0.0, RAMP_METRES, along);
    vec3 across = vec3(1.0, 0.0, 0.0);
    vec3 onward = vec3(0.0, a_motion.z, 1.0 - a_motion.z);
    vec3 up = onward.xzy;
    return mat4(vec4(across * ahead.y - onward * ahead.x, 0.0),
                vec4(up, 0.0),
                vec4(across * ahead.x + onward * ahead.y, 0.0),
                vec4(a_start.xyz + across * moved.x + onward * moved.y + up * climbed, 1.0));
}
