package dev.afterglow.model.gltf;

import com.badlogic.gdx.math.Vector3;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;

/** The numbers of a glTF accessor, whatever type stores them. Normalised integers stand for -1 or 0 to 1. */
record GltfValues(AccessorData data, boolean normalized) {
    int count() {
        return data.getNumElements();
    }

    int integer(int element, int component) {
        if (data instanceof AccessorByteData bytes) {
            return bytes.getInt(element, component);
        }
        if (data instanceof AccessorShortData shorts) {
            return shorts.getInt(element, component);
        }
        return ((AccessorIntData) data).get(element, component);
    }

    float get(int element, int component) {
        if (data instanceof AccessorFloatData floats) {
            return floats.get(element, component);
        }
        return normalized ? Math.max(-1, integer(element, component) / greatest()) : integer(element, component);
    }

    Vector3 get(int element, Vector3 out) {
        return out.set(get(element, 0), get(element, 1), get(element, 2));
    }

    private float greatest() {
        if (data instanceof AccessorByteData bytes) {
            return bytes.isUnsigned() ? 0xff : Byte.MAX_VALUE;
        }
        return ((AccessorShortData) data).isUnsigned() ? 0xffff : Short.MAX_VALUE;
    }
}
