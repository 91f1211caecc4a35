package dev.afterglow.effects.filter;

import com.badlogic.gdx.math.Matrix3;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The values of some of a shader's uniforms, to be written into its code. A constant costs nothing to fetch, and the compiler
 * works out whatever depends on constants alone.
 *
 * @param numbers each uniform's components, with commas between them
 */
record Constants(Map<String, String> numbers) implements Uniforms {
    Constants() {
        this(new HashMap<>());
    }

    @Override
    public Constants set(String name, float value) {
        return put(name, value);
    }

    @Override
    public Constants set(String name, float x, float y, float z) {
        return put(name, x, y, z);
    }

    @Override
    public Constants set(String name, Matrix3 value) {
        return put(name, value.val);
    }

    @Override
    public Constants setInt(String name, int value) {
        numbers.put(name, Integer.toString(value));
        return this;
    }

    /** Returns the code with these uniforms declared as constants. */
    String writeInto(String code) {
        String result = code;
        for (Map.Entry<String, String> constant : numbers.entrySet()) {
            result = result.replaceAll(
                    "uniform (\\w+) (" + constant.getKey() + ");", "const $1 $2 = $1(" + constant.getValue() + ");");
        }
        return result;
    }

    private Constants put(String name, float... components) {
        StringJoiner list = new StringJoiner(", ");
        for (float component : components) {
            list.add(Float.toString(component));
        }
        numbers.put(name, list.toString());
        return this;
    }
}
