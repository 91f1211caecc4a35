// A film of water on salt. It mirrors more, the flatter the ray: down is the sine of its angle to the surface.
const vec3 BED = vec3(0.006, 0.016, 0.032);
const vec3 SALT = vec3(0.09, 0.11, 0.19);   // seen through the water, from above

vec3 shallowWater(vec3 mirrored, float down) {
    float steep = 1.0 - down;
    return mix(mix(BED, SALT, smoothstep(0.35, 1.0, down)), mirrored, 0.16 + 0.72 * steep * steep * steep * steep);
}
