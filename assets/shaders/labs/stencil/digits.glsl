// Numbers in seven segments. A digit is 2 high and 1 wide, centred on the origin.
#include "common/shapes.glsl"

// Bits 0 to 6: top, upper right, lower right, bottom, lower left, upper left, middle.
const int SEGMENTS[10] = int[](0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f);
const float DIGIT_PITCH = 1.65;

float toDigit(vec2 point, int digit) {
    int lit = SEGMENTS[digit];
    point.x += digit == 1 ? 0.5 : 0.0;
    int upright = point.x > 0.0 ? (point.y > 0.0 ? 2 : 4) : (point.y > 0.0 ? 32 : 16);
    int level = point.y > 0.5 ? 1 : point.y < -0.5 ? 8 : 64;
    vec2 at = abs(point);
    float toUpright = length(vec2(at.x - 0.5, max(at.y - 1.0, 0.0)));
    float toLevel = length(vec2(max(at.x - 0.5, 0.0), min(at.y, abs(at.y - 1.0))));
    return min((lit & upright) != 0 ? toUpright : 9.0, (lit & level) != 0 ? toLevel : 9.0);
}

// From 0 to 999, padded with zeros to so many places.
float toNumber(vec2 point, int number, int places) {
    float middle = 0.5 * float(places - 1);
    float place = clamp(floor(middle - point.x / DIGIT_PITCH + 0.5), 0.0, float(places - 1));
    int digit = (place > 1.5 ? number / 100 : place > 0.5 ? number / 10 : number) % 10;
    return toDigit(vec2(point.x + (place - middle) * DIGIT_PITCH, point.y), digit);
}
