// The large sky at half its size: one bilinear read averages four texels. Alpha 0 says that the crystal is not there.
uniform samplerCube u_sky;

in vec3 v_direction;
out vec4 o_color;

void main() {
    o_color = vec4(textureLod(u_sky, v_direction, 0.0).rgb, 0.0);
}
