// What a drop sees in a direction. The cube map was drawn from one point, the probe; its alpha marks the crystal.
uniform samplerCube u_surroundings;

#ifdef PARALLAX
// Read by direction alone, the map puts the crystal where the probe sees it, which is wrong for a drop on its other
// side. So the sky, which is infinitely far, is read by direction, and the crystal is laid over it from where it stands.
uniform samplerCube u_sky;
uniform vec3 u_probe;
uniform vec3 u_crystal;   // the middle of the card
uniform vec3 u_crystalAxis;
#define DISTANT u_sky

// Across, up and forward, for an eye that looks at the crystal. Forward has the length of the way there.
mat3 facingCrystal(vec3 eye) {
    vec3 forward = u_crystal - eye;
    vec3 across = normalize(cross(forward, u_crystalAxis));
    return mat3(across, normalize(cross(across, forward)), forward);
}

// The crystal is taken as a card that faces the ray's origin. The probe looks at the same spot of its own card.
vec3 withCrystal(vec3 behind, vec3 origin, vec3 ray) {
    mat3 own = facingCrystal(origin);
    vec3 spot = ray * own / vec3(1.0, 1.0, dot(own[2], own[2]));
    vec4 crystal = texture(u_surroundings, facingCrystal(u_probe) * spot);
    return mix(behind, crystal.rgb, crystal.a);
}
#else
#define DISTANT u_surroundings

vec3 withCrystal(vec3 behind, vec3 origin, vec3 ray) {
    return behind;
}
#endif

vec3 look(vec3 ray) {
    return texture(DISTANT, ray).rgb;
}
