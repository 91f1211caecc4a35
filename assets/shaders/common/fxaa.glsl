// Luma-directed edge smoothing, after the idea of Lottes's FXAA: find which way an edge runs, and average along it.
#include "common/color.glsl"

const float EDGE_CONTRAST = 0.04;   // less than this is no edge, and stays as it is
const float EDGE_REACH = 3.0;       // pixels along the edge, each way

// The picture is gamma-encoded and sampled bilinearly, so each corner read is the mean of four pixels.
vec3 smoothEdges(sampler2D picture, ivec2 pixel) {
    vec2 texel = 1.0 / vec2(textureSize(picture, 0));
    vec2 uv = (vec2(pixel) + 0.5) * texel;
    vec3 centre = texelFetch(picture, pixel, 0).rgb;
    vec4 corners = vec4(luminance(textureLod(picture, uv + vec2(-0.5, -0.5) * texel, 0.0).rgb),
                        luminance(textureLod(picture, uv + vec2(0.5, -0.5) * texel, 0.0).rgb),
                        luminance(textureLod(picture, uv + vec2(-0.5, 0.5) * texel, 0.0).rgb),
                        luminance(textureLod(picture, uv + vec2(0.5, 0.5) * texel, 0.0).rgb));
    vec2 gradient = vec2(dot(corners, vec4(-1.0, 1.0, -1.0, 1.0)), dot(corners, vec4(-1.0, -1.0, 1.0, 1.0)));
    float contrast = length(gradient);
    if (contrast < EDGE_CONTRAST) {
        return centre;
    }
    // The nearer an edge is to an axis, the longer its stair steps, and the further the reads reach.
    vec2 along = vec2(-gradient.y, gradient.x) / contrast;
    float reach = min(0.35 / max(min(abs(along.x), abs(along.y)), 1e-3), EDGE_REACH);
    vec2 offset = along * reach * texel;
    vec3 smoothed = 0.5 * (textureLod(picture, uv + offset, 0.0).rgb + textureLod(picture, uv - offset, 0.0).rgb);

    // Brighter or darker than anything near: the reads have run off the end of the edge.
    float luma = luminance(smoothed);
    float low = min(luminance(centre), min(min(corners.x, corners.y), min(corners.z, corners.w)));
    float high = max(luminance(centre), max(max(corners.x, corners.y), max(corners.z, corners.w)));
    return luma < low || luma > high ? centre : mix(centre, smoothed, 0.8);
}
