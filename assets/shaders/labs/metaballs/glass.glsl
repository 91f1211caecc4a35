// What light does at a surface of glass: Fresnel's equations say how much is reflected, and Snell's law where the
// rest goes.

// The share of unpolarised light that is reflected on entering a medium of this relative index.
float reflectance(float cosine, float index) {
    float inside = sqrt(max(1.0 - (1.0 - cosine * cosine) / (index * index), 0.0));
    vec2 wave = vec2(cosine - index * inside, inside - index * cosine)
              / max(vec2(cosine + index * inside, inside + index * cosine), 1e-5);
    return 0.5 * dot(wave, wave);
}

// Snell's law, for a normal that faces the ray. Past the critical angle the ray is let out along the surface.
vec3 bend(vec3 ray, vec3 normal, float index) {
    vec3 along = (ray - dot(ray, normal) * normal) / index;
    return along - normal * sqrt(max(1.0 - dot(along, along), 0.0));
}
