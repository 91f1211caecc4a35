package dev.afterglow.io;

import java.util.List;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Texts in one language, looked up in a list of bundles under {@code assets/i18n}: the first that has the key wins. */
public record Texts(Language language, List<String> bundles) {
    private static final ConcurrentMap<String, Set<String>> KEYS = new ConcurrentHashMap<>();

    public static Texts of(Language language, String... bundles) {
        return new Texts(language, List.of(bundles));
    }

    public boolean has(String key) {
        return bundles.stream().anyMatch(bundle -> keys(bundle).contains(key));
    }

    public String get(String key, Object... arguments) {
        for (String bundle : bundles) {
            if (keys(bundle).contains(key)) {
                return language.format(bundle, key, arguments);
            }
        }
        throw new MissingResourceException("No text " + key + " in " + bundles, bundles.toString(), key);
    }

    public String getOr(String key, String fallback) {
        return has(key) ? get(key) : fallback;
    }

    public List<String> keys() {
        return bundles.stream()
                .flatMap(bundle -> keys(bundle).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static Set<String> keys(String bundle) {
        return KEYS.computeIfAbsent(bundle, name -> Language.EN.bundle(name).keys());
    }
}
