package dev.afterglow.web.compiler;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The methods of the JDK that TeaVM's class library lacks or gets wrong. */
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

    /** TeaVM's version takes only spaces for blank, and not tabs or line breaks. */
    @Supplies(value = String.class, instance = true)
    static boolean isBlank(String text) {
        return text.strip().isEmpty();
    }

    /** TeaVM's version rounds a negative half away from zero, where the JDK's rounds every half up. */
    @Supplies(Math.class)
    static int round(float value) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Math.floor(value + 0.5), Integer.MAX_VALUE));
    }

    /** TeaVM's version searches for the bit, where a browser has an instruction for it. The mesher counts in its inner loop. */
    @Supplies(Integer.class)
    static int numberOfTrailingZeros(int value) {
        return Integer.SIZE - leadingZeros(~value & value - 1);
    }

    @JSBody(params = "value", script = "return Math.clz32(value);")
    private static native int leadingZeros(int value);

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

    /** TeaVM's version throws for NaN, where the JDK's returns 0. */
    @Supplies(Math.class)
    static long round(double value) {
        return Double.isNaN(value)
                ? 0
                : (long) Math.max(Long.MIN_VALUE, Math.min(Math.floor(value + 0.5), 0x1.fffffffffffffp62));
    }

    /** A page's files are in memory, and have no permissions. The JDK throws the same on such a file system. */
    @Supplies(Files.class)
    static Set<?> getPosixFilePermissions(Path file, LinkOption[] options) {
        throw new UnsupportedOperationException("A file in the browser has no permissions");
    }

    @Supplies(Files.class)
    static Path setPosixFilePermissions(Path file, Set<?> permissions) {
        throw new UnsupportedOperationException("A file in the browser has no permissions");
    }

    /** A page has one thread. */
    @Supplies(value = Runtime.class, instance = true)
    static int availableProcessors(Runtime runtime) {
        return 1;
    }

    /** A page's files are in memory and vanish with it, so there is nothing to clean up. */
    @Supplies(value = Runtime.class, instance = true)
    static void addShutdownHook(Runtime runtime, Thread hook) {}

    @Supplies(Charset.class)
    static Charset forName(String name) {
        return Stream.of(
                        StandardCharsets.UTF_8,
                        StandardCharsets.ISO_8859_1,
                        StandardCharsets.US_ASCII,
                        StandardCharsets.UTF_16,
                        StandardCharsets.UTF_16BE,
                        StandardCharsets.UTF_16LE)
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> new ExtraCharset(name));
    }

    /** A page cannot ask for its limit, so this is what a tab gets in most browsers. */
    @Supplies(value = Runtime.class, instance = true)
    static long maxMemory(Runtime runtime) {
        return 2L << 30;
    }

    /** With only one thread, a parallel stream is a sequential one. */
    @Supplies(value = IntStream.class, instance = true)
    static IntStream parallel(IntStream stream) {
        return stream;
    }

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

    @Supplies(Stream.class)
    static Stream<Object> ofNullable(@Nullable Object value) {
        return value == null ? Stream.empty() : Stream.of(value);
    }

    /** TeaVM's number formats ask for a currency, and its lookup fails for the root locale. We never format money. */
    @Supplies(Currency.class)
    static @Nullable Currency getInstance(Locale locale) {
        return null;
    }

    @Supplies(Currency.class)
    static @Nullable Currency getInstance(String code) {
        return null;
    }
}
