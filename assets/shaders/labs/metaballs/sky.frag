// Paints the world in one direction: a low sun, two decks of cloud, far mountains, and a flooded salt flat
// whose six-sided pans mirror them all. Alpha is 0 on the salt. Lengths on the ground are in heights of the eye.
#include "common/lighting.glsl"
#include "labs/metaballs/sun.glsl"
#include "labs/metaballs/water.glsl"
#include "scenery/clouds.glsl"
#include "scenery/sky.glsl"

const float SUN_RADIUS = 0.016;   // radians
const float HIGHEST_PEAK = 0.19;   // the sine of its elevation
const float PAN_SIZE = 0.62;
const mat2 NEXT_OCTAVE = mat2(1.62, 1.21, -1.21, 1.62);

in vec3 v_direction;
out vec4 o_color;

// 1 toward the sun's point of the compass, 0 opposite it.
float sunward(vec3 ray) {
    return 0.5 + 0.5 * dot(ray.xz, normalize(TO_SUN.xz));
}

vec3 clearAir(vec3 ray) {
    float side = sunward(ray);
    float side4 = side * side * side * side;
    vec3 air = mix(vec3(0.012, 0.04, 0.15), vec3(0.05, 0.18, 0.36), exp(-2.6 * ray.y));
    // The air opposite the sun is bright, like a photographer's reflector: it is what makes mercury silver.
    air += vec3(0.1, 0.24, 0.46) * (1.0 - side) * (1.0 - side) * exp(-1.6 * ray.y);
    air = mix(air, mix(vec3(1.15, 0.5, 0.42), vec3(0.7, 0.3, 0.14), side4), exp(-mix(8.5, 10.0, side) * ray.y));
    air = mix(air, mix(vec3(1.7, 0.9, 0.45), vec3(0.95, 0.24, 0.04), side4), exp(-22.0 * ray.y));
    float fromSun = distance(ray, TO_SUN);
    return air + SUNLIGHT * (0.35 * exp(-5.0 * fromSun) + 2.5 * exp(-20.0 * fromSun) + 22.0 * exp(-75.0 * fromSun));
}

vec3 withClouds(vec3 air, vec3 ray) {
    float nearSun = exp(-2.6 * distance(ray, TO_SUN));
    float clearOfHaze = smoothstep(0.015, 0.16, ray.y);
    vec2 deck = cloudDeck(ray, 0.14);

    vec2 streak = mat2(0.5, 1.9, 0.35, -2.6) * deck;
    float cirrus = smoothstep(0.55, 0.95, cloudDensity(streak + 0.6 * valueNoise(deck * 1.7), 3));
    air = mix(air, vec3(0.85, 0.42, 0.36) + SUNLIGHT * nearSun, 0.22 * cirrus * clearOfHaze);

    // Opposite the sun the clouds are few and show their lit sides.
    float frontLit = smoothstep(0.25, 0.85, 1.0 - sunward(ray));
    vec2 point = deck * 1.45 + vec2(11.4, 3.1);
    float cloud = cloudDensity(point, 7);
    float density = cloud - 0.55 - 0.1 * frontLit;
    if (density < 0.0) {
        return air;
    }
    // The sun lights a cloud from the side, where it thins toward the sun.
    float exposed = 0.33 + 0.3 * frontLit + 3.6 * (mix(cloudDensity(point, 3), cloud, 0.8) - cloudDensity(point + 0.2 * TO_SUN.xz, 3));
    float thin = exp(-9.0 * max(density, 0.0));
    float lit = clamp(exposed * mix(0.4 + 0.6 * thin, 1.0, frontLit), 0.0, 1.0);
    vec3 shadow = mix(vec3(0.035, 0.04, 0.1), vec3(0.11, 0.05, 0.08), nearSun) + vec3(0.13, 0.13, 0.19) * frontLit;
    vec3 glow = mix(mix(vec3(1.15, 0.4, 0.22), vec3(1.7, 0.75, 0.42), frontLit), vec3(3.2, 1.15, 0.22), nearSun);
    vec3 color = shadow + vec3(0.14, 0.03, 0.04) * lit + glow * (lit * lit + 0.5 * nearSun * thin);
    return mix(air, color, smoothstep(0.0, 0.085, density) * clearOfHaze);
}

// From 0 to about 1, with sharp crests.
float ridges(vec2 point) {
    float sum = 0.0, weight = 0.55;
    for (int octave = 0; octave < 4; octave++) {
        sum += weight * (1.0 - abs(2.0 * valueNoise(point) - 1.0));
        point = NEXT_OCTAVE * point * 1.15;
        weight *= 0.42;
    }
    return sum;
}

vec3 withMountains(vec3 sky, vec3 ray, float pixel) {
    vec2 compass = normalize(ray.xz + 1e-6);
    vec3 haze = clearAir(vec3(compass.x, 0.02, compass.y));
    // The ranges part where the sun goes down.
    float gap = 0.25 + 0.75 * smoothstep(0.05, 0.5, distance(compass, normalize(TO_SUN.xz)));
    // Opposite the sun they are high, and their snow is alight: something for the mirrors to show.
    float facing = smoothstep(0.2, 0.75, 1.0 - sunward(vec3(compass.x, 0.0, compass.y)));
    for (int range = 0; range < 2; range++) {
        float near = float(range);
        vec2 point = compass * (3.6 + 1.7 * near) + 9.0 * near + 2.0;
        float ridge = ridges(point);
        float height = gap * (0.085 - 0.03 * near + 0.11 * facing * (1.0 - near)) * (ridge * ridge - 0.12 * near);
        vec3 rock = mix(vec3(0.03, 0.03, 0.09), haze, (0.3 - 0.2 * near) * (1.0 - 0.7 * facing) * (0.5 + exp(-45.0 * ray.y)));
        if (range == 0 && facing > 0.0) {
            // Spurs run down from the crest, and catch the sun on one flank.
            vec2 slope = point * 3.0 + vec2(9.0, -7.0) * ray.y + 1.5 * ridge;
            float spur = ridges(slope);
            float sunlit = smoothstep(-0.2, 0.25, spur - ridges(slope + 0.2));
            float snow = facing * smoothstep(0.02, 0.1, ray.y + 0.07 * (spur - 0.7));
            rock = mix(rock, mix(vec3(0.07, 0.06, 0.17), vec3(0.85, 0.26, 0.13), sunlit), snow);
        }
        sky = mix(rock, sky, smoothstep(-pixel, pixel, ray.y - height));
    }
    return sky;
}

// The distance to the nearest rim of a honeycomb whose cells are one unit across.
float toRim(vec2 point) {
    const vec2 REPEAT = vec2(1.0, 1.7320508);
    vec2 a = mod(point, REPEAT) - 0.5 * REPEAT;
    vec2 b = mod(point - 0.5 * REPEAT, REPEAT) - 0.5 * REPEAT;
    vec2 inCell = abs(dot(a, a) < dot(b, b) ? a : b);
    return 0.5 - max(inCell.x, dot(inCell, 0.5 * REPEAT));
}

vec4 saltFlat(vec3 mirrored, vec3 ray, vec2 ground, float footprint) {
    float down = abs(ray.y);
    vec3 water = shallowWater(mirrored, down);

    vec2 point = mat2(0.94, 0.34, -0.34, 0.94) * ground / PAN_SIZE;
    point += 0.3 * vec2(valueNoise(point * 0.9), valueNoise(point * 0.9 + 31.0));
    float grain = valueNoise(point * 19.0);
    float rim = toRim(point);
    // Far away a rim is thinner than a texel, and fades to its share of the area instead of sparkling.
    float blur = max(0.7 * footprint / PAN_SIZE, 1e-3);
    float width = 0.012 + 0.014 * grain;
    float crust = (1.0 - smoothstep(width - blur, width + blur, rim)) * min(1.0, 2.0 * width / blur);
    float facingSun = clamp(0.5 + 14.0 * (rim - toRim(point - 0.02 * TO_SUN.xz)), 0.0, 1.0);
    vec3 salt = vec3(0.05, 0.06, 0.11)  + 0.06 * down * down  + vec3(0.55, 0.27, 0.14) * facingSun * (0.5 + 0.5 * grain);
    crust *= smoothstep(0.02, 0.12, down);
    return vec4(mix(water, salt, crust), 1.0 - crust);
}

void main() {
    vec3 ray = normalize(v_direction);
    float pixel = length(fwidth(ray)) * 0.5;
    vec2 ground = ray.xz / max(abs(ray.y), 0.01);
    float footprint = length(fwidth(ground));
    bool below = ray.y < 0.0;

    // The water shows the sky above it, shaken a little by ripples.
    float ripple = below ? (valueNoise(ground * vec2(3.0, 9.0)) - 0.5) * 0.16 * ray.y : 0.0;
    vec3 up = normalize(vec3(ray.x, abs(ray.y) + ripple, ray.z));
    float disc = skyDisc(up, TO_SUN, SUN_RADIUS, pixel);
    vec3 sky = withClouds(clearAir(up), up) + (below ? 0.0 : 60.0) * disc * vec3(1.0, 0.72, 0.4);
    if (up.y < HIGHEST_PEAK) {
        sky = withMountains(sky, up, pixel);
    }
    o_color = vec4(sky, 1.0);
    if (below) {
        o_color = saltFlat(sky, ray, ground, footprint);
    }
}
