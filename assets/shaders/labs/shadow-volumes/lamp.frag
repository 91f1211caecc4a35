// A small white-hot sphere, in a halo of its light's colour that falls to nothing at the square's edge.
const float SPHERE = 0.11;   // in halo radii

uniform vec3 u_lightColor;

in vec2 v_offset;
out vec4 o_color;

void main() {
    vec3 hue = u_lightColor / max(max(u_lightColor.r, u_lightColor.g), u_lightColor.b);
    float radius = length(v_offset) / SPHERE;
    float sphere = clamp((1.0 - radius) / fwidth(radius) + 0.5, 0.0, 1.0);
    float bulge = max(1.0 - radius * radius, 0.0);
    float window = max(1.0 - dot(v_offset, v_offset), 0.0);
    float halo = 3.0 * window * window / (1.0 + radius * radius);
    o_color = vec4(hue * (halo + 2.0 * sphere) + 5.0 * bulge, 0.0);
}
