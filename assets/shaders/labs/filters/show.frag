// Lays a picture on the screen, over a chequerboard where it is transparent. Magnified pixels stay sharp squares,
// and large ones get a grid.
uniform sampler2D u_picture;
uniform vec2 u_corner;          // of the texture, on the screen
uniform float u_magnification;
uniform float u_unit;           // pixels for one of a 720-line frame

out vec4 o_color;

const vec3 SURROUND = vec3(0.043, 0.047, 0.063);
const float CHEQUER_SIDE = 16.0;

void main() {
    vec2 size = vec2(textureSize(u_picture, 0));
    vec2 at = (gl_FragCoord.xy - u_corner) / u_magnification;

    // The bilinear ramp between two texels is squeezed into one pixel of the screen.
    vec2 seam = floor(at + 0.5);
    vec2 fromSeam = (at - seam) * u_magnification;
    vec4 color = textureLod(u_picture, (seam + clamp(fromSeam, -0.5, 0.5)) / size, 0.0);

    vec2 square = floor(gl_FragCoord.xy / (CHEQUER_SIDE * u_unit));
    vec3 shown = mix(vec3(0.86 + 0.1 * mod(square.x + square.y, 2.0)), color.rgb, color.a);
    float line = max(1.0 - min(abs(fromSeam.x), abs(fromSeam.y)), 0.0);
    shown *= 1.0 - 0.35 * line * smoothstep(6.0, 12.0, u_magnification / u_unit);
    bool inside = all(greaterThanEqual(at, vec2(0.0))) && all(lessThan(at, size));
    o_color = vec4(inside ? shown : SURROUND, 1.0);
}
