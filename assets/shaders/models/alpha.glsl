// A model's alpha at one pixel, and whether that pixel belongs to what is being drawn.
uniform float u_opacity;
uniform sampler2D u_opacityMap;
uniform vec4 u_opacityTiling;   // scale, then offset
uniform vec2 u_alphaRange;      // a cut-out keeps the pixels from its cutoff up

float alphaAt(vec2 uv, float vertexAlpha) {
    return u_opacity * vertexAlpha * texture(u_opacityMap, uv * u_opacityTiling.xy + u_opacityTiling.zw).a;
}

bool isKept(float alpha) {
    return max(alpha, 0.0) >= u_alphaRange.x && alpha < u_alphaRange.y;
}
