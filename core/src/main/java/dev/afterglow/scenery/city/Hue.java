package dev.afterglow.scenery.city;

import com.badlogic.gdx.math.Vector3;

/** The city's palette, in linear light. */
enum Hue {
    TUNGSTEN(1, 0.44f, 0.11f),
    CREAM(1, 0.66f, 0.30f),
    DAYLIGHT(0.30f, 0.62f, 1),
    WHITE(0.92f, 0.94f, 1),
    SODIUM(1, 0.36f, 0.06f),
    RED(1, 0.030f, 0.020f),
    PINK(1, 0.035f, 0.22f),
    VIOLET(0.36f, 0.09f, 1),
    CYAN(0.03f, 0.55f, 1),
    GREEN(0.05f, 1, 0.36f);

    private final Vector3 color;

    Hue(float red, float green, float blue) {
        color = new Vector3(red, green, blue);
    }

    Vector3 times(float brightness) {
        return color.cpy().scl(brightness);
    }
}
