package dev.afterglow.effects.filter;

import com.badlogic.gdx.math.Matrix3;

/** Takes the numbers that a filter's values give to its shader, either as uniforms or as {@link Constants}. */
interface Uniforms {
    Uniforms set(String name, float value);

    Uniforms set(String name, float x, float y, float z);

    Uniforms set(String name, Matrix3 value);

    Uniforms setInt(String name, int value);
}
