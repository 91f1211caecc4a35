package dev.afterglow.exercise;

import java.util.List;

/**
 * A mistake that students make, as an edit of the reference. An answer that gives the same results is told the message
 * {@code exercise.ID.KEY}.
 *
 * @param edits a piece of the reference and what replaces it, in turn
 * @param firstChannel the channels before it may be anything
 */
record KnownMistake(String key, List<String> edits, int firstChannel) {
    String applyTo(String reference) {
        String code = reference;
        for (int i = 0; i < edits.size(); i += 2) {
            code = code.replace(edits.get(i), edits.get(i + 1));
        }
        return code;
    }
}
