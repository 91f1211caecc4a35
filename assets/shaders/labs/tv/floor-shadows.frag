// Paints the soft shadows of capsules on the floor, once. Red: how open a point is. Green: how much of the lamp it sees.
const float BULB_RADIUS = 0.025;   // metres
const float CONTACT = 0.05;       // how far from a thing the floor is darkened

uniform vec4 u_ends[ENDS];   // two a capsule: a point of its axis, and the radius
uniform vec4 u_area;
uniform vec3 u_lamp;

in vec2 v_uv;
out vec4 o_shares;

// How far along a segment the point nearest to the origin lies, from 0 to 1.
float nearest(vec3 start, vec3 along) {
    return clamp(-dot(start, along) / max(dot(along, along), 1e-8), 0.0, 1.0);
}

void main() {
    vec3 point = vec3(u_area.xy + u_area.zw * v_uv, 0.0).xzy;
    vec3 ray = normalize(u_lamp - point);
    vec2 shares = vec2(1.0);
    for (int i = 0; i < ENDS; i += 2) {
        vec3 start = u_ends[i].xyz - point;
        vec3 along = u_ends[i + 1].xyz - u_ends[i].xyz;
        float radius = u_ends[i].w;
        float gap = max(length(start + along * nearest(start, along)) - radius, 0.0);
        shares.r = min(shares.r, 1.0 - 0.88 * exp(-gap / CONTACT));

        // Seen along the ray, the capsule is flat. Its shadow softens with the share of the way to the bulb.
        vec3 passed = start + along * nearest(start - ray * dot(start, ray), along - ray * dot(along, ray));
        float way = max(dot(passed, ray), 0.0);
        float penumbra = 0.008 + BULB_RADIUS * way / distance(u_lamp, point);
        float miss = length(passed - ray * way) - radius;
        shares.g *= 1.0 - min(1.0, 1.6 * radius / penumbra) * (1.0 - smoothstep(-penumbra, penumbra, miss));
    }
    o_shares = vec4(shares, 0.0, 1.0);
}
