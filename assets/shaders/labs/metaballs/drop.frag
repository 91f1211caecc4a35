// Glass and mercury from a cube map. Mercury only reflects. Glass reflects the share that Fresnel's equations give
// and refracts the rest, with an index of its own for red, green and blue.
#include "common/camera.glsl"
#include "common/lighting.glsl"
#include "labs/metaballs/glass.glsl"
#include "labs/metaballs/surroundings.glsl"
#include "labs/metaballs/trace.glsl"

const vec3 MERCURY = vec3(0.76, 0.77, 0.8);   // reflected head-on
const vec3 GLASS = vec3(0.95, 1.0, 1.0);      // let through
const vec3 DYE = vec3(1.7, 0.35, 0.04);       // absorbed in a unit of length
const float USUAL_DIAMETER = 0.7;
const vec3 ALARM = vec3(2.5, 0.04, 0.02);
const float LEAST_COSINE = 0.12;
const float CLEARANCE = 0.02;                 // flat triangles lie a little inside the true surface
const float SECOND_LEVEL = 2.0;

uniform vec3 u_index;
uniform float u_dye;
uniform float u_brightness;
uniform vec4 u_mirror;   // the plane of the mirror in which this is seen

in vec3 v_position;
in vec3 v_normal;
in float v_mercury;
out vec4 o_color;

// A chord meets a ball at the same angle at both ends, whatever the radius.
vec3 ballExit(vec3 inside, vec3 normal) {
    return reflect(normal, inside);
}

vec3 through(vec3 ray, vec3 normal, vec3 exitNormal, float index) {
    vec3 inside = bend(ray, normal, index);
#if defined(OPTICS_SURFACE)
    return inside;
#elif defined(OPTICS_BALL)
    return bend(inside, -ballExit(inside, normal), 1.0 / index);
#else
    return bend(inside, -exitNormal, 1.0 / index);
#endif
}

vec3 refracted(vec3 ray, vec3 normal) {
    vec3 inside = bend(ray, normal, u_index.g);
    vec3 exitNormal = ballExit(inside, normal);
    float path = USUAL_DIAMETER * dot(inside, exitNormal);
#ifdef OPTICS_TRACED
    vec3 point = v_position;
    nextCrossing(point, inside, -1.0);
    exitNormal = surfaceAt(point).xyz;
    path = distance(point, v_position);
#endif
    vec3 green = through(ray, normal, exitNormal, u_index.g);
    vec3 light = look(green);
#ifdef DISPERSED
    light.r = look(through(ray, normal, exitNormal, u_index.r)).r;
    light.b = look(through(ray, normal, exitNormal, u_index.b)).b;
#endif
    light = withCrystal(light, v_position, green);
#ifndef OPTICS_SURFACE
    // The far side reflects too, and beyond the critical angle it reflects everything.
    float kept = reflectance(abs(dot(inside, exitNormal)), 1.0 / u_index.g);
#ifdef OPTICS_TRACED
    vec3 back = reflect(inside, exitNormal);
    nextCrossing(point, back, -1.0);
    light = mix(light, look(bend(back, -surfaceAt(point).xyz, 1.0 / u_index.g)), kept);
#else
    light *= 1.0 - kept;
#endif
#endif
    // The law of Beer and Lambert.
    return GLASS * light * exp(-u_dye * DYE * path);
}

vec3 reflected(vec3 ray, vec3 normal) {
    vec3 away = reflect(ray, normal);
    vec3 first = withCrystal(look(away), v_position, away);
#if defined(OPTICS_TRACED) && defined(MATERIAL_MERCURY)
    vec3 point = v_position + CLEARANCE * normal;
    bool hit = nextCrossing(point, away, 1.0);
    // Neighbouring pixels may have missed, so the mipmap level cannot come from them.
    vec3 again = MERCURY * textureLod(DISTANT, reflect(away, surfaceAt(point).xyz), SECOND_LEVEL).rgb;
    return mix(first, again, float(hit));
#else
    return first;
#endif
}

void main() {
    vec3 ray = normalize(v_position - u_eye);
#if defined(MISTAKE_FACE_NORMALS)
    vec3 normal = normalize(cross(dFdx(v_position), dFdy(v_position)));
    normal = faceforward(normal, ray, normal);
#elif defined(OPTICS_TRACED)
    vec3 normal = surfaceAt(v_position).xyz;
#else
    vec3 normal = normalize(v_normal);
#endif
    // At the outline a smooth normal can face away from the eye, though its triangle does not.
    normal = normalize(normal - ray * max(dot(ray, normal) + LEAST_COSINE, 0.0));
    float cosine = -dot(ray, normal);
    vec3 reflection = reflected(ray, normal);
    vec3 mercury = reflection * mix(MERCURY, vec3(1.0), fresnel(cosine, 0.0));
#ifdef MATERIAL_MERCURY
    vec3 light = mercury;
#else
    vec3 glass = mix(refracted(ray, normal), reflection, reflectance(cosine, u_index.g));
    vec3 light = mix(glass, mercury, smoothstep(0.47, 0.53, v_mercury));
#endif
#ifdef MISTAKE_NO_CLIP_PLANE
    // Marks what the clip plane would have removed.
    light = dot(u_mirror, vec4(v_position, 1.0)) < 0.0 ? ALARM * (0.15 * cosine + 2.0 * light.g) : light;
#endif
    o_color = vec4(u_brightness * light, 1.0);
}
