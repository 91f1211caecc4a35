/** Draco's mesh bitstream 2.2, which glTF prescribes. The Java port of Google's decoder loops for ever on some damaged streams, and allocates whatever they claim. */
@NullMarked
package dev.afterglow.model.draco;

import org.jspecify.annotations.NullMarked;
