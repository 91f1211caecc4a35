package dev.afterglow.web.compiler;

import dev.afterglow.io.Internal;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;


/**
 * An abstract class that implements only the part of its interfaces that is used. Its method {@code static native
 * create()} makes one, and the build fails if the program could reach a method that is missing.
 */
@Internal
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Partial {}
