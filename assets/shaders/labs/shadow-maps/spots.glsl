// The theatre's spot lights, LIGHTS of them. One matrix for each light says both where a point is in its shadow map
// and where it is in its beam. Light 0 is the projector: its beam has a picture in it.
#include "shadow/map/depth.glsl"
#include "shadow/map/lookup.glsl"

const float BEAM_EDGE = 0.35;   // the share of a beam's area over which it fades out
const float LENS_DISTANCE = 0.6;

uniform mat4 u_spotMatrix[4];   // from the world to the light's clip space
uniform vec3 u_spotPosition[4];
uniform vec3 u_spotColor[4];    // at distance 1
uniform vec4 u_spotWindow[4];   // from the beam to the part of it that the map covers: scale, then offset
uniform vec2 u_spotPlanes;
uniform ShadowSampler u_map0;
uniform ShadowSampler u_map1;
uniform ShadowSampler u_map2;
uniform ShadowSampler u_map3;
uniform sampler2D u_slide;
uniform vec2 u_slideSize;       // its share of the beam's width and height

// From -1 to 1 across the beam. Behind the light the division would mirror the picture, so it is kept positive.
vec3 inBeam(vec4 clip) {
    return clip.xyz / max(clip.w, 1e-3);
}

vec3 inMap(int light, vec3 beam) {
    vec3 point = vec3(beam.xy * u_spotWindow[light].xy + u_spotWindow[light].zw, beam.z * 0.5 + 0.5);
#ifdef FILTER_VARIANCE
    point.z = evenDepth(clamp(point.z, 0.0, 1.0), u_spotPlanes);
#endif
    return point;
}

float roundBeam(vec2 beam) {
    return smoothstep(0.0, BEAM_EDGE, 1.0 - dot(beam, beam));
}

// The picture's top row is v = 0, and the beam's top is y = 1.
vec2 onSlide(vec2 beam) {
    return beam / u_slideSize * vec2(0.5, -0.5) + 0.5;
}

// Clear parts of a slide pass all the light, and its frame passes none.
vec3 throughSlide(vec2 beam, vec4 texel) {
    vec2 inside = clamp((u_slideSize - abs(beam)) * 200.0, 0.0, 1.0);
    return mix(vec3(1.0), texel.rgb, texel.a) * (inside.x * inside.y);
}

float falloff(vec4 clip) {
    return step(LENS_DISTANCE, clip.w) / max(clip.w * clip.w, 1.0);
}
