package dev.afterglow.model;

import dev.afterglow.io.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.function.Function;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
import java.nio.charset.StandardCharsets;
/**
 * Tells which of some files a model means. A reference is never opened as a path or a URL: it is only compared with the
 * names that are here, so it cannot lead anywhere else.
 */
final class FileNames<T> {
    private static final int DOS_STEM = 8;
    private static final int DOS_EXTENSION = 3;
    private static final Pattern DOS_ALIAS = Pattern.compile("(.{1,6})~\\d+");

    /** The readers take names in a legacy code page as Latin-1. These pages are tried if that finds nothing. */
    private static final List<String> CYRILLIC_PAGES = List.of("windows-1251", "IBM866");

    private record Entry<T>(List<String> path, T file) {}

    /** By folded name, nearest first. */
    private final Map<String, List<Entry<T>>> files = new LinkedHashMap<>();

    /** The folders and the file that a reference names. */
    static List<String> steps(String reference) {
        return Arrays.stream(reference.strip().split("[/\\\\:]")).filter(step -> !step.isEmpty() && !step.equals(".")).toList();
    }

    /** The first result for a reference as it stands, or in a Cyrillic code page. */
    static <T> @Nullable T inAnyCodePage(String reference, Function<List<String>, @Nullable T> locate) {
        T file = steps(reference).isEmpty() ? null : locate.apply(steps(reference));
        for (String page : CYRILLIC_PAGES) {
            if (file == null && reference.chars().allMatch(c -> c <= 0xff) && reference.chars().anyMatch(c -> c > 0x7f)) {
                List<String> steps = steps(new String(reference.getBytes(StandardCharsets.ISO_8859_1), Charset.forName(page)));
                file = steps.isEmpty() ? null : locate.apply(steps);
            }
        }
        return file;
    }

    /** @param path from the model's folder */
    void add(List<String> path, T file) {
        files.computeIfAbsent(fold(last(path)), key -> new ArrayList<>()).add(new Entry<>(path, file));
    }

    /** Whether a file lies at just the place that is named. */
    boolean hasExactly(List<String> steps) {
        return files.getOrDefault(fold(last(steps)), List.of()).stream()
                .anyMatch(entry -> entry.path.size() == steps.size() && sharedFolders(entry.path, steps) == steps.size() - 1);
    }

    @Nullable T best(List<String> steps) {
        String name = fold(last(steps));
        List<Entry<T>> candidates = files.get(name);
        if (candidates == null) {
            candidates = files.entrySet().stream().filter(entry -> isShortFor(name, entry.getKey())).flatMap(entry -> entry.getValue().stream()).toList();
        }
        return candidates.stream()
                .max(Comparator.<Entry<T>>comparingInt(entry -> sharedFolders(entry.path, steps))
                        .thenComparingInt(entry -> -entry.path.size())
                        .thenComparing(entry -> last(entry.path).equals(last(steps))))
                .map(Entry::file)
                .orElse(null);
    }

    static String last(List<String> path) {
        return path.get(path.size() - 1);
    }

    /** How many of the folders just above the file are those of the reference. */
    private static int sharedFolders(List<String> path, List<String> steps) {
        int most = Math.min(steps.size(), path.size()) - 1;
        int shared = 0;
        while (shared < most && fold(path.get(path.size() - 2 - shared)).equals(fold(steps.get(steps.size() - 2 - shared)))) {
            shared++;
        }
        return shared;
    }

    /** Whether DOS, or an exporter that keeps to its rules, would make the one name of the other. */
    private static boolean isShortFor(String brief, String full) {
        // Some exporters cut the whole name at twelve characters, extension and all.
        if (brief.length() == DOS_STEM + 1 + DOS_EXTENSION && full.startsWith(brief)) {
            return true;
        }
        int briefDot = brief.lastIndexOf('.');
        int fullDot = full.lastIndexOf('.');
        if (briefDot < 0 || fullDot < 0 || !extension(brief, briefDot).equals(extension(full, fullDot))) {
            return false;
        }
        String stem = brief.substring(0, briefDot);
        String fullStem = full.substring(0, fullDot);
        Matcher alias = DOS_ALIAS.matcher(stem);
        return alias.matches()
                ? fullStem.replaceAll("[ .]", "").startsWith(alias.group(1))
                : stem.equals(cut(fullStem, DOS_STEM));
    }

    /** Both JPG and JPE are short for jpeg. */
    private static String extension(String name, int dot) {
        return cut(name.substring(dot + 1), DOS_EXTENSION).replace("jpe", "jpg");
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }

    /** macOS stores accents apart from their letters. */
    static String fold(String name) {
        return TextFile.composed(name).toLowerCase(Locale.ROOT);
    }
}
