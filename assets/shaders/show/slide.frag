// A slide, upright and on white paper.
uniform sampler2D u_slide;

in vec2 v_uv;
out vec4 o_color;

const float SHARPER = -0.6;   // mipmap levels: text in a shrunken picture would otherwise blur

void main() {
    vec4 color = texture(u_slide, vec2(v_uv.x, 1.0 - v_uv.y), SHARPER);
    o_color = vec4(mix(vec3(1.0), color.rgb, color.a), 1.0);
}
