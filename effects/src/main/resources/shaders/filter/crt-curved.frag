// A television tube that bulges: the picture and its lines bend like a barrel, inside a black frame with round corners.
#include "filter/crt.glsl"
#include "filter/resample.glsl"

uniform float u_pitch;
uniform float u_lines;
uniform float u_mask;
uniform float u_corners;
uniform float u_curvature;  // how far from a corner of the screen its pixel is read, in pixels

void main() {
    vec2 halfSize = 0.5 * u_wholeSize;
    vec2 fromCentre = position() / halfSize - 1.0;
    vec2 offset = u_curvature * normalize(halfSize) * fromCentre * fromCentre.yx * fromCentre.yx;
    vec2 point = position() + offset;
    vec4 color = unweighed(between(offset));

    // The frame is a rectangle whose corners have the curvature as their radius, as far as the picture has room for that.
    float radius = min(u_curvature, min(halfSize.x, halfSize.y));
    vec2 beyond = abs(point - halfSize) - halfSize + radius;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
    float shown = clamp(0.5 - outside, 0.0, 1.0);
    o_color = vec4(shown * onTube(color.rgb, point, u_pitch, u_lines, u_mask, u_corners), color.a);
}
