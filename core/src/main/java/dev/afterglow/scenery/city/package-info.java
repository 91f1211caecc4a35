/** A seeded city at night, on an island: towers, neon, traffic, water and sky. Lengths are in metres. */
@NullMarked
package dev.afterglow.scenery.city;

import org.jspecify.annotations.NullMarked;
