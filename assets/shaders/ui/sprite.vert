// SpriteBatch's vertices, moved onto the nearest pixel corner so that text is sharp at any scale.
in vec4 a_position;
in vec4 a_color;
in vec2 a_texCoord0;

uniform mat4 u_projTrans;
uniform vec2 u_pixels;

out vec4 v_color;
out vec2 v_uv;

void main() {
    v_color = vec4(a_color.rgb, a_color.a * 255.0 / 254.0);   // libGDX's packed colours lose alpha's last bit
    v_uv = a_texCoord0;
    vec2 pixel = ((u_projTrans * a_position).xy * 0.5 + 0.5) * u_pixels;
    gl_Position = vec4(floor(pixel + 0.49) / u_pixels * 2.0 - 1.0, 0.0, 1.0);
}
