/** Models on the GPU, built in or the user's, for the labs that cast shadows. */
@NullMarked
package dev.afterglow.scenery.models;

import org.jspecify.annotations.NullMarked;
