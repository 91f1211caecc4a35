package dev.afterglow.io;

import com.badlogic.gdx.utils.I18NBundle;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The languages of every text that the user reads. */
public enum Language {
    EN(Locale.ROOT),
    RU(Locale.forLanguageTag("ru"));

    private final Locale locale;
    private final Map<String, I18NBundle> bundles = new ConcurrentHashMap<>();

    Language(Locale locale) {
        this.locale = locale;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Language next() {
        return values()[(ordinal() + 1) % values().length];
    }

    /** This language's form of {@code assets/i18n/NAME.properties}. */
    I18NBundle bundle(String name) {
        return bundles.computeIfAbsent(name, key -> I18NBundle.createBundle(Assets.packed("i18n/" + key), locale));
    }

    /** A bundle's formatter is shared, and errors are worded on loader threads too. */
    synchronized String format(String bundle, String key, Object... arguments) {
        return arguments.length == 0 ? bundle(bundle).get(key) : bundle(bundle).format(key, arguments);
    }
}
