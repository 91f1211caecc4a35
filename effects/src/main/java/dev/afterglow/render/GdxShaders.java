package dev.afterglow.render;

import com.badlogic.gdx.graphics.glutils.ShaderProgram;

/** libGDX's own shaders are written for GL 2, and a core context, as on macOS, refuses them. */
public final class GdxShaders {
    private GdxShaders() {}

    /** Makes the batches created from now on compile in a GL 3.3 or ES 3.0 context. The effects do not need it. */
    public static void useVersion3() {
        boolean es = Capabilities.read().dialect() == ShaderSource.Dialect.ES_300;
        String version = es ? "#version 300 es\nprecision highp float;\n" : "#version 330 core\n";
        ShaderProgram.prependVertexCode = version + "#define attribute in\n#define varying out\n";
        ShaderProgram.prependFragmentCode =
                version + "#define varying in\n#define texture2D texture\n#define textureCube texture\n"
                        + "#define gl_FragColor o_color\nout vec4 o_color;\n";
    }
}
