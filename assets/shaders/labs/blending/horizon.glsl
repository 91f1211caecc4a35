// How the panorama is laid out. A direction is its azimuth in radians and its slope above the horizon.
const float PANORAMA_SPAN = 2.6;   // radians across; beyond that it is mirrored
const float HALF_WAY_SLOPE = 0.4;  // half of the rows lie below this, where the detail is

vec2 toPanorama(vec2 direction) {
    return vec2(direction.x / PANORAMA_SPAN + 0.5, direction.y / (direction.y + HALF_WAY_SLOPE));
}

vec2 fromPanorama(vec2 uv) {
    return vec2((uv.x - 0.5) * PANORAMA_SPAN, HALF_WAY_SLOPE * uv.y / (1.0 - uv.y));
}
