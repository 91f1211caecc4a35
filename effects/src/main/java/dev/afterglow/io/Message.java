package dev.afterglow.io;

import java.util.List;

/**
 * A failure, warning or notice that can be worded in any language later. The key {@code picture.empty} is the entry
 * {@code empty} of {@code assets/i18n/messages/picture.properties}. An argument may itself be a message.
 */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    public String in(Language language) {
        int dot = key.indexOf('.');
        Object[] worded = arguments.stream()
                .map(argument -> argument instanceof Message inner ? inner.in(language) : argument)
                .toArray();
        return language.format("messages/" + key.substring(0, dot), key.substring(dot + 1), worded);
    }

    @Override
    public String toString() {
        return in(Language.EN);
    }
}
