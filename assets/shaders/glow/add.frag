// The halo, stretched over the scene. Blending adds it.
uniform sampler2D u_halo;
uniform vec2 u_cover;
uniform float u_strength;

in vec2 v_uv;
out vec4 o_color;

void main() {
    o_color = vec4(u_strength * textureLod(u_halo, v_uv * u_cover, 0.0).rgb, 0.0);
}
