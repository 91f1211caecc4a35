package dev.afterglow.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure that the user can act on. Its message names the file or value, the cause and the remedy. */
public final class UserError extends RuntimeException {
    private final Message message;
    private final boolean wrongCall;

    private UserError(Message message, boolean wrongCall) {
        this.message = message;
        this.wrongCall = wrongCall;
    }

    /** See {@link Message} for where the key's text is kept. */
    public static UserError of(String key, Object... arguments) {
        return new UserError(Message.of(key, arguments), false);
    }

    /** A wrong id, value or option: exit code 2 on the command line. */
    public static UserError wrongCall(String key, Object... arguments) {
        return new UserError(Message.of(key, arguments), true);
    }

    public static UserError reading(Object file, IOException cause) {
        return cause instanceof NoSuchFileException
                ? of("file.missing", file).because(cause)
                : of("file.unreadable", file, reason(cause)).because(cause);
    }

    public static UserError writing(Object file, IOException cause) {
        return of("file.unwritable", file, reason(cause)).because(cause);
    }

    /** Any failure as one the user can read. */
    public static UserError from(Throwable failure) {
        if (failure instanceof UserError error) {
            return error;
        }
        if (failure.getCause() instanceof UserError error) {
            return error;
        }
        // libGDX wraps the errors that its listener throws.
        return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError
                ? of("app.memory", Runtime.getRuntime().maxMemory() >> 20).because(failure)
                : of("app.unexpected", rootOf(failure).toString()).because(failure);
    }

    public UserError because(Throwable cause) {
        initCause(cause);
        return this;
    }

    public Message message() {
        return message;
    }

    public boolean isWrongCall() {
        return wrongCall;
    }

    @Override
    public String getMessage() {
        return message.toString();
    }

    /** Scene2D wraps a failure once for each widget round it. */
    private static Throwable rootOf(Throwable failure) {
        return failure.getClass() == RuntimeException.class && failure.getCause() != null
                ? rootOf(failure.getCause())
                : failure;
    }

    private static Object reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return Message.of("file.denied");
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(cause.getMessage());
    }
}
