package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.io.Memo;
import dev.afterglow.render.Shader;

/** Sets one operation's uniforms in a bound shader. In a merged one, their names end in the operation's number. */
final class ShaderUniforms implements Uniforms {
    private final Shader shader;
    private final Memo<String, String> names;

    ShaderUniforms(Shader shader, String suffix) {
        this.shader = shader;
        names = new Memo<>(name -> name + suffix);
    }

    @Override
    public ShaderUniforms set(String name, float value) {
        shader.set(names.get(name), value);
        return this;
    }

    ShaderUniforms set(String name, float x, float y) {
        shader.set(names.get(name), x, y);
        return this;
    }

    @Override
    public ShaderUniforms set(String name, float x, float y, float z) {
        shader.set(names.get(name), x, y, z);
        return this;
    }

    ShaderUniforms set(String name, Vector3 value) {
        return set(name, value.x, value.y, value.z);
    }

    @Override
    public ShaderUniforms set(String name, Matrix3 value) {
        shader.set(names.get(name), value);
        return this;
    }

    @Override
    public ShaderUniforms setInt(String name, int value) {
        shader.setInt(names.get(name), value);
        return this;
    }

    ShaderUniforms texture(String name, Texture texture) {
        shader.texture(names.get(name), texture);
        return this;
    }
}
