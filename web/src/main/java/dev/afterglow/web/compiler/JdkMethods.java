package dev.afterglow.web.compiler;

import java.net.URL;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.teavm.jso.JSBody;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import java.util.Properties;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.TextFile;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Methods that TeaVM's class library lacks or gets wrong. */
final class JdkMethods {
    private JdkMethods() {}

    @Supplies(value = String.class, instance = true)
    static Stream<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r') {
                lines.add(text.substring(start, at));
                at += text.startsWith("\r\n", at) ? 1 : 0;
                start = at + 1;
            }
        }
        if (start < text.length()) {
            lines.add(text.substring(start));
        }
        return lines.stream();
    }

    @Supplies(Locale.class)
    static Locale forLanguageTag(String tag) {
        return new Locale(tag);
    }

    @Supplies(value = Pattern.class, instance = true)
    static Stream<String> splitAsStream(Pattern pattern, CharSequence text) {
        return Arrays.stream(pattern.split(text));
    }

    @Supplies(value = ByteBuffer.class, instance = true)
    static ByteBuffer slice(ByteBuffer buffer, int from, int length) {
        return buffer.duplicate().clear().position(from).limit(from + length).slice();
    }

    /** TeaVM's own throws for NaN. */
    @Supplies(Math.class)
    static long round(double value) {
        return Double.isNaN(value) ? 0 : (long) Math.max(Long.MIN_VALUE, Math.min(Math.floor(value + 0.5), 0x1.fffffffffffffp62));
    }

    /** Files in memory have no permissions. */
    @Supplies(SafeFile.class)
    static void keepPermissions(Path from, Path to) {}

    /** Unicode's composed form, for which TeaVM has no {@code Normalizer}. */
    @Supplies(TextFile.class)
    static String composed(String text) {
        return normalize(text);
    }

    @JSBody(params = "text", script = "return text.normalize('NFC');")
    private static native String normalize(String text);

    /** A page has one thread. */
    @Supplies(value = Runtime.class, instance = true)
    static int availableProcessors(Runtime runtime) {
        return 1;
    }

    /** Its files are in memory, and end with it. */
    @Supplies(value = Runtime.class, instance = true)
    static void addShutdownHook(Runtime runtime, Thread hook) {}

    @Supplies(Charset.class)
    static Charset forName(String name) {
        return Stream.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII, StandardCharsets.UTF_16, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE)
                .filter(known -> known.name().equalsIgnoreCase(name)).findFirst().orElseGet(() -> new ExtraCharset(name));
    }

    /** What a tab gets in most browsers. */
    @Supplies(value = Runtime.class, instance = true)
    static long maxMemory(Runtime runtime) {
        return 2L << 30;
    }

    @Supplies(value = IntStream.class, instance = true)
    static IntStream parallel(IntStream stream) {
        return stream;
    }

    @Supplies(Thread.class)
    static void onSpinWait() {}

    @Supplies(Character.class)
    static String toString(int codePoint) {
        return new String(Character.toChars(codePoint));
    }

    @Supplies(value = Class.class, instance = true)
    static java.net.@Nullable URL getResource(Class<?> type, String name) {
        return null;
    }

    @Supplies(value = Properties.class, instance = true)
    static void store(Properties properties, Writer out, String comment) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        properties.store(bytes, comment);
        out.write(new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1));
    }
}
