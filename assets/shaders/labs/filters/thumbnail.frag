// Part of a picture, shrunk to a thumbnail over white.
uniform sampler2D u_source;
uniform int u_reads;    // each way in a pixel; as a constant it would unroll the loop, which compiles slowly
uniform vec2 u_span;    // the share of the source that the thumbnail covers

in vec2 v_uv;
out vec4 o_color;

const vec2 CENTRE = vec2(0.5, 0.68);   // above the middle, where roofs and faces are

void main() {
    vec2 pixel = vec2(dFdx(v_uv.x), dFdy(v_uv.y));
    vec3 sum = vec3(0.0);
    for (int i = 0; i < u_reads * u_reads; i++) {
        vec2 within = (vec2(i % u_reads, i / u_reads) + 0.5) / float(u_reads) - 0.5;
        vec4 color = textureLod(u_source, CENTRE + (v_uv + within * pixel - 0.5) * u_span, 0.0);
        sum += mix(vec3(1.0), color.rgb, color.a);
    }
    o_color = vec4(sum / float(u_reads * u_reads), 1.0);
}
