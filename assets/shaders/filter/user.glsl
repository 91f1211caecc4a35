// An example, whose place your own file takes: a print in dots of cyan, magenta and yellow ink.
// Each ink has a grid at an angle of its own. iMouse.x makes the dots larger.

const float DOTS_DOWN = 90.0;
const vec3 PAPER = vec3(1.0, 0.97, 0.9);

// How much of this pixel the dots of one ink cover. A dot's area is the share of that channel that the picture lacks.
float ink(vec2 fragCoord, int channel, float angle) {
    float side = iResolution.y / DOTS_DOWN * (1.0 + 3.0 * iMouse.x / iResolution.x);
    mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
    vec2 centre = turn * (floor(fragCoord * turn / side) + 0.5) * side;
    float lack = 1.0 - textureLod(iChannel0, centre / iResolution.xy, 0.0)[channel];
    float radius = side * sqrt(lack / radians(180.0));
    return clamp(radius - distance(fragCoord, centre) + 0.5, 0.0, 1.0);
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec3 inks = vec3(ink(fragCoord, 0, radians(15.0)), ink(fragCoord, 1, radians(75.0)), ink(fragCoord, 2, 0.0));
    fragColor = vec4(PAPER * (1.0 - inks), texture(iChannel0, fragCoord / iResolution.xy).a);
}
