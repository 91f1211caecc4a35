package dev.afterglow.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model's folder and all below it. A reference is never opened as a path or a URL: it is only compared with the
 * names of the files that are there, so it cannot lead anywhere else.
 */
final class DiskFolder implements Folder {
    /** A model may lie in a home folder or at the root of a disk. Folders are listed nearest first, this far. */
    private static final int MOST_ENTRIES = 50_000;

    private static final int DOS_STEM = 8;
    private static final int DOS_EXTENSION = 3;
    private static final Pattern DOS_ALIAS = Pattern.compile("(.{1,6})~\\d+");

    /** The readers take names in a legacy code page as Latin-1. These pages are tried if that finds nothing. */
    private static final List<Charset> CYRILLIC_PAGES =
            List.of(Charset.forName("windows-1251"), Charset.forName("IBM866"));

    private final Path root;
    private final Deque<Path> unlisted = new ArrayDeque<>();
    /** Files by their folded name, nearest first. */
    private final Map<String, List<Path>> files = new LinkedHashMap<>();

    private int entries;

    /** @param root a real path: absolute, and without links */
    DiskFolder(Path root) {
        this.root = root;
        unlisted.add(root);
    }

    @Override
    public byte @Nullable [] find(String reference) {
        Path file = locate(reference);
        for (Charset page : CYRILLIC_PAGES) {
            if (file == null
                    && reference.chars().allMatch(c -> c <= 0xff)
                    && reference.chars().anyMatch(c -> c > 0x7f)) {
                file = locate(new String(reference.getBytes(StandardCharsets.ISO_8859_1), page));
            }
        }
        return file == null ? null : ModelReader.bytes(file);
    }

    private @Nullable Path locate(String reference) {
        List<String> steps = Arrays.stream(reference.strip().split("[/\\\\:]"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        if (steps.isEmpty()) {
            return null;
        }
        String name = fold(steps.get(steps.size() - 1));
        // A file at just the place that is named ends the search: most models need only their own folder listed.
        while (!unlisted.isEmpty() && entries < MOST_ENTRIES && !hasExactly(name, steps)) {
            list(unlisted.remove());
        }
        List<Path> candidates = files.get(name);
        if (candidates == null) {
            candidates = files.entrySet().stream()
                    .filter(entry -> isShortFor(name, entry.getKey()))
                    .flatMap(entry -> entry.getValue().stream())
                    .toList();
        }
        return candidates.stream()
                .max(Comparator.<Path>comparingInt(file -> sharedFolders(file, steps))
                        .thenComparingInt(file -> -file.getNameCount())
                        .thenComparing(
                                file -> String.valueOf(file.getFileName()).equals(steps.get(steps.size() - 1))))
                .orElse(null);
    }

    private boolean hasExactly(String name, List<String> steps) {
        return files.getOrDefault(name, List.of()).stream()
                .anyMatch(file -> file.getNameCount() == root.getNameCount() + steps.size()
                        && sharedFolders(file, steps) == steps.size() - 1);
    }

    /** How many of the folders just above the file are those of the reference. */
    private int sharedFolders(Path file, List<String> steps) {
        int most = Math.min(steps.size(), file.getNameCount() - root.getNameCount()) - 1;
        int shared = 0;
        while (shared < most
                && fold(file.getName(file.getNameCount() - 2 - shared).toString())
                        .equals(fold(steps.get(steps.size() - 2 - shared)))) {
            shared++;
        }
        return shared;
    }

    private void list(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path entry : listing.limit(MOST_ENTRIES - entries).sorted().toList()) {
                entries++;
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    unlisted.add(entry);
                } else if (Files.isRegularFile(entry) && staysInside(entry)) {
                    files.computeIfAbsent(fold(String.valueOf(entry.getFileName())), key -> new ArrayList<>())
                            .add(entry);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // A folder that cannot be listed holds nothing that could be read. The texture is reported as missing.
            entries++;
        }
    }

    private boolean staysInside(Path file) throws IOException {
        return !Files.isSymbolicLink(file) || file.toRealPath().startsWith(root);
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
    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
