package org.teavm.classlib;

import org.teavm.jso.JSBody;

/** Stands in for {@code java.text.Normalizer}. */
public final class TNormalizer {
    /** Unicode's four. */
    public enum Form { NFD, NFC, NFKD, NFKC }

    private TNormalizer() {}

    public static String normalize(CharSequence text, Form form) {
        return inBrowser(text.toString(), form.name());
    }

    @JSBody(params = {"text", "form"}, script = "return text.normalize(form);")
    private static native String inBrowser(String text, String form);
}
