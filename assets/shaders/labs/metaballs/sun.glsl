// The direction to the sun, which stands four degrees above the horizon, and the colour of its light.
const vec3 TO_SUN = normalize(vec3(-0.46, 0.07, -0.88));
const vec3 SUNLIGHT = vec3(1.0, 0.5, 0.17);
