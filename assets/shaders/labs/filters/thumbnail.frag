// Part of a picture, shrunk to a thumbnail with 16 reads a pixel, over white.
uniform sampler2D u_source;
uniform vec2 u_span;    // the share of the source that the thumbnail covers

in vec2 v_uv;
out vec4 o_color;

const vec2 CENTRE = vec2(0.5, 0.68);   // above the middle, where roofs and faces are

void main() {
    vec2 pixel = vec2(dFdx(v_uv.x), dFdy(v_uv.y));
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 16; i++) {
        vec2 within = (vec2(i % 4, i / 4) - 1.5) / 4.0;
        vec4 color = textureLod(u_source, CENTRE + (v_uv + within * pixel - 0.5) * u_span, 0.0);
        sum += mix(vec3(1.0), color.rgb, color.a);
    }
    o_color = vec4(sum / 16.0, 1.0);
}
