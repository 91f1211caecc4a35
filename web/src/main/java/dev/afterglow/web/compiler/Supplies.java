package dev.afterglow.web.compiler;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** This static method is the body of the method of the same name in another class, where that is native or missing. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@interface Supplies {
    Class<?> value();

    /** Whether the first parameter is {@code this}. */
    boolean instance() default false;
}
