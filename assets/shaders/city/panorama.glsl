// The sky's texture: once round along x, and from the horizon up along y, with more rows low down.
const float TURN = 6.2831853;

vec3 fromPanorama(vec2 uv) {
    float up = uv.y * uv.y;
    float angle = (uv.x - 0.5) * TURN;
    return vec3(sin(angle), 0.0, -cos(angle)) * sqrt(max(1.0 - up * up, 0.0)) + vec3(0.0, up, 0.0);
}
