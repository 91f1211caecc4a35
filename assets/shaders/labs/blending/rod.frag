// Anti-aliasing by blending: a fragment's alpha is the share of its pixel's square that the rod covers.
// Without u_smooth it is all or nothing, by the pixel's centre, as the rasteriser would have it.
uniform bool u_smooth;

flat in vec4 v_box;
flat in vec2 v_along;
flat in vec3 v_color;
out vec4 o_color;

// The area of a unit square behind a straight edge that lies so far beyond its centre. As the edge sweeps across, it
// uncovers a triangle at one corner, then a band, then all but a triangle at the opposite corner.
float areaBehind(float edge, vec2 direction) {
    float major = max(abs(direction.x), abs(direction.y));
    float minor = min(abs(direction.x), abs(direction.y));
    float toCorner = max((major + minor) / 2.0 - abs(edge), 0.0);
    float smaller = toCorner < minor ? toCorner * toCorner / (2.0 * major * minor) : (toCorner - minor / 2.0) / major;
    return edge < 0.0 ? smaller : 1.0 - smaller;
}

// Between two parallel edges, however close: a rod thinner than a pixel gets fainter, and never breaks up.
float areaBetween(float offset, float halfWidth) {
    return areaBehind(offset + halfWidth, v_along) - areaBehind(offset - halfWidth, v_along);
}

void main() {
    vec2 fromMiddle = gl_FragCoord.xy - v_box.xy;
    vec2 offset = vec2(dot(fromMiddle, v_along), dot(fromMiddle, vec2(-v_along.y, v_along.x)));
    vec2 halfSize = v_box.zw;
    bool centreInside = all(lessThan(abs(offset), halfSize));
    float area = areaBetween(offset.x, halfSize.x) * areaBetween(offset.y, halfSize.y);
    float coverage = u_smooth ? area : float(centreInside);
    o_color = vec4(v_color, 1.0) * coverage;
}
