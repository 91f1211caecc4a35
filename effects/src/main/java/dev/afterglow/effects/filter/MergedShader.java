package dev.afterglow.effects.filter;

import dev.afterglow.io.Memo;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Shader;
import dev.afterglow.render.ShaderSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins the shaders of per-pixel filters into one, in the manner of pmndrs/postprocessing. Each filter stays an ordinary
 * shader that can run alone. Here its names get a number, so that they cannot clash with another's, and its read of the
 * source becomes the previous filter's result. {@code filter/merged.frag} is the frame that they are put into.
 *
 * <p>A {@link #general} shader serves for any values, amounts and switches. Most games never change those, and for their
 * frames a {@link #specialised} one does the same with less work.
 */
final class MergedShader {
    /**
     * One filter's place in a merged shader.
     *
     * @param shader the name of the filter's own shader
     * @param fixed the {@link Operation#fixedConstants}
     * @param endsEffect whether the result is faded with what the filters since the last such place began with
     */
    record Place(String shader, Constants fixed, boolean endsEffect) {}

    /**
     * The kind of picture that a shader works on.
     *
     * @param layer whether its colour is premultiplied by its alpha
     * @param light whether it holds half floats, which keep light above 1, and not bytes
     */
    record Pixels(boolean layer, boolean light) {}

    private record Layout(List<Place> places, Pixels pixels) {}

    /** The code of each filter, with its constants. */
    private record Specialisation(List<String> steps, Pixels pixels) {}

    /** A game might make a new chain for each frame. It gets no more shaders than this, and then uses the general ones. */
    private static final int MOST_SPECIALISED = 8;

    private static final String FRAME = "filter/merged.frag";
    private static final String OWN_PIXEL = "here(u_source)";

    private static final Pattern COMMENT_OR_INCLUDE = Pattern.compile("(?s:/\\*.*?\\*/)|//.*|#include.*");

    /** A constant or a function that is declared at the start of a line. */
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:const +)?\\w+ +(\\w+) *[(=\\[]");

    /** What a filter that has been rewritten might use, and a merged shader cannot give it. */
    private static final Pattern NEEDS_OWN_PASS = Pattern.compile("#|\\b(u_source|near|discard|v_uv)\\b");

    /** Any uniform but those of {@code filter/place.glsl}, which all filters share. */
    private static final String OWN_UNIFORM = "u_(?!origin\\b|wholeSize\\b)\\w+";

    private final Gpu gpu;
    private final Memo<String, Boolean> mergeable = new Memo<>(this::check);
    private final Memo<Layout, Shader> general = new Memo<>(this::build);
    private final Map<Specialisation, Shader> specialised = new HashMap<>();

    MergedShader(Gpu gpu) {
        this.gpu = gpu;
    }

    static String suffix(int index) {
        return "_" + index;
    }

    /**
     * Returns the name of the shader with which an operation can have a place here, or null if it cannot. A filter whose shader
     * the user has edited runs alone, because the edit may read other pixels.
     */
    @Nullable
    String shaderOf(Operation operation) {
        String name = operation.pixelShader();
        return name != null && mergeable.get(name) ? name : null;
    }

    /**
     * Compiles the shader, unless the owner has already done so. The filter at place 2 runs while the uniform
     * {@code u_faded_2} is above 0, which is also its effect's amount.
     */
    Shader general(List<Place> places, Pixels pixels) {
        return general.get(new Layout(List.copyOf(places), pixels));
    }

    /**
     * Compiles a shader that runs each operation in full and with its {@link Operation#constants}, so that it has no branches
     * and few uniforms. It cannot work on a tile. Returns null if there are too many such shaders already.
     */
    @Nullable
    Shader specialised(List<Operation> operations, Pixels pixels) {
        List<String> steps = new ArrayList<>();
        for (Operation operation : operations) {
            steps.add(operation.constants().writeInto(code(Objects.requireNonNull(operation.pixelShader()))));
        }
        Specialisation wanted = new Specialisation(steps, pixels);
        if (specialised.size() < MOST_SPECIALISED && !specialised.containsKey(wanted)) {
            specialised.put(wanted, build(wanted));
        }
        return specialised.get(wanted);
    }

    private Shader build(Layout layout) {
        StringBuilder steps = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        boolean beginsEffect = true;
        for (int i = 0; i < layout.places.size(); i++) {
            Place place = layout.places.get(i);
            String amount = "u_faded" + suffix(i);
            steps.append(
                    " uniform float " + amount + "; " + renamed(place.fixed.writeInto(code(place.shader)), suffix(i)));
            calls.append(beginsEffect ? " unfaded = current.rgb;" : "")
                    .append(" if (" + amount + " > 0.0) {" + call(i))
                    .append(place.endsEffect ? " fade(" + amount + "); }" : " }");
            beginsEffect = place.endsEffect;
        }
        return compile(steps, calls, layout.pixels, "TILED");
    }

    private Shader build(Specialisation specialisation) {
        StringBuilder steps = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < specialisation.steps.size(); i++) {
            steps.append(' ').append(renamed(specialisation.steps.get(i), suffix(i)));
            calls.append(call(i));
        }
        return compile(steps, calls, specialisation.pixels, "UNTILED");
    }

    private static String call(int index) {
        return " beginStep(); main" + suffix(index) + "(); endStep();";
    }

    private Shader compile(CharSequence steps, CharSequence calls, Pixels pixels, String tiling) {
        return gpu.screenShader(
                FRAME,
                "STEPS" + steps,
                "CALLS" + calls,
                pixels.layer ? "LAYER" : "OPAQUE",
                pixels.light ? "LIGHT" : "BYTES",
                tiling);
    }

    private boolean check(String name) {
        Set<String> included = files(FRAME).keySet();
        String path = Programs.path(name);
        for (Map.Entry<String, String> file : files(path).entrySet()) {
            boolean edited = !file.getValue().equals(ShaderSource.builtIn(file.getKey()));
            if (edited || !(file.getKey().equals(path) || included.contains(file.getKey()))) {
                return false;
            }
        }
        return !NEEDS_OWN_PASS.matcher(code(name)).find();
    }

    private Map<String, String> files(String path) {
        return new ShaderSource(path, List.of(), gpu::shaderText).files();
    }

    private String code(String name) {
        String text = gpu.shaderText(Programs.path(name));
        return COMMENT_OR_INCLUDE.matcher(text).replaceAll("").replace(OWN_PIXEL, "current");
    }

    /** Numbers the names that the code declares, and puts it on one line, as a macro needs. */
    private static String renamed(String code, String suffix) {
        List<String> names = new ArrayList<>(List.of(OWN_UNIFORM));
        Matcher declaration = DECLARATION.matcher(code);
        while (declaration.find()) {
            names.add(declaration.group(1));
        }
        return code.replaceAll("\\b(?:" + String.join("|", names) + ")\\b", "$0" + suffix)
                .replaceAll("\\s+", " ");
    }
}
