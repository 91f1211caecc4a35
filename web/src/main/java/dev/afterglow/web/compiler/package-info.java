/** What TeaVM needs to compile libGDX and the JDK classes that it lacks parts of. */
@NullMarked
package dev.afterglow.web.compiler;

import org.jspecify.annotations.NullMarked;
