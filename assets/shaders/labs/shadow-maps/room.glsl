// The theatre's bounds, for rays through its haze.
const float BACK_WALL = -4.0;
const float LONGEST_RAY = 40.0;

// How far a ray from the eye goes before it meets the floor or the back wall.
float rayEnd(vec3 eye, vec3 ray) {
    vec2 ends = max(eye.yz - vec2(0.0, BACK_WALL), 0.0) / max(-ray.yz, 1e-4);
    return min(min(ends.x, ends.y), LONGEST_RAY);
}
