// The drops' field: the sum of strength / distance squared, which is 1 on the surface and more inside.
uniform vec4 u_drops[MOST_DROPS];   // position and strength
uniform int u_dropCount;

// The field to the power -1/2. Round a lone drop this is the distance from its centre in radii,
// so it is nearly linear along a ray, which the field itself is not.
float remoteness(vec3 point) {
    float sum = 0.0;
    for (int i = 0; i < u_dropCount; i++) {
        vec3 offset = point - u_drops[i].xyz;
        sum += u_drops[i].w / dot(offset, offset);
    }
    return inversesqrt(sum);
}

// xyz: the unit normal, against the gradient. w: how much of the gradient the drops of mercury give, the odd ones.
vec4 surfaceAt(vec3 point) {
    vec3 outward = vec3(0.0);
    vec2 shares = vec2(0.0);
    for (int i = 0; i < u_dropCount; i++) {
        vec3 offset = point - u_drops[i].xyz;
        float squared = dot(offset, offset);
        float slope = u_drops[i].w / (squared * squared);
        outward += slope * offset;
        shares += slope * vec2(i & 1, 1.0);
    }
    return vec4(normalize(outward), shares.x / shares.y);
}
