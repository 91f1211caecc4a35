package dev.afterglow.lab;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.render.AllocationError;
import dev.afterglow.render.Quality;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What this device's graphics memory has proved too small for. Each failed allocation lowers the highest tier, and after
 * the lowest tier the render scale. The limits hold for every lab and over the user's choice of quality. They belong to the
 * platform, so that they outlast a lost context.
 */
@Internal
public final class MemoryLimits {
    /** Each step halves the pixels. */
    private static final float[] SCALES = {1, 0.7f, 0.5f};

    private final BooleanSupplier contextIsLost;
    private Quality highest = Quality.HIGH;
    private int scaleStep;

    /** The part of the limit that lost contexts have set. */
    private Quality highestAfterLosses = Quality.HIGH;

    /** The highest tier at which a lab has been opened since the context was made. */
    private Quality highestOpened = Quality.LOW;

    public MemoryLimits(BooleanSupplier contextIsLost) {
        this.contextIsLost = contextIsLost;
    }

    /** Returns this tier, or the highest that is allowed if that is lower. */
    public Quality limit(Quality wanted) {
        return lower(wanted, highest);
    }

    /** Does the same for a lab that is about to be opened, whose tier a lost context is then blamed on. */
    public Quality admit(Quality wanted) {
        Quality tier = limit(wanted);
        highestOpened = tier.compareTo(highestOpened) > 0 ? tier : highestOpened;
        return tier;
    }

    /** Opens a lab or an exercise at the tier that is wanted, or at the first lower one for which there is memory. */
    public <T> T open(Quality wanted, Function<Quality, T> opening, Consumer<Message> notices) {
        while (true) {
            Quality tier = admit(wanted);
            try {
                return opening.apply(tier);
            } catch (RuntimeException e) {
                if (!lowerAfter(e, tier, notices)) {
                    throw e;
                }
            }
        }
    }

    /** Returns the largest render scale that is allowed. */
    public float scale() {
        return SCALES[scaleStep];
    }

    /**
     * Lowers the limits if a failure was one of allocation.
     *
     * @param failed the tier of the lab that failed
     * @param notices is told if they were lowered
     * @return whether the lab is worth opening again
     */
    public boolean lowerAfter(Throwable failure, Quality failed, Consumer<Message> notices) {
        // Without a context every allocation fails, which says nothing about the next tier.
        if (!(UserError.from(failure) instanceof AllocationError) || contextIsLost.getAsBoolean()) {
            return false;
        }
        if (failed != Quality.LOW) {
            highest = lower(highest, below(failed));
        } else if (scaleStep < SCALES.length - 1) {
            highest = Quality.LOW;
            scaleStep++;
        } else {
            // The smallest picture has failed too, so its size was not the cause, and other labs need not suffer.
            highest = highestAfterLosses;
            scaleStep = 0;
            return false;
        }
        notices.accept(Message.of("window.quality-lowered"));
        return true;
    }

    /** Lowers the tier, because taking the context away is how many phones say that they are out of memory. */
    public void lowerAfterLostContext() {
        if (highestOpened != Quality.LOW) {
            highest = lower(highest, below(highestOpened));
            highestAfterLosses = highest;
        }
        highestOpened = Quality.LOW;
    }

    /** Allows everything again, because the user has asked for a quality anew. */
    public void lift() {
        highestAfterLosses = Quality.HIGH;
        highest = Quality.HIGH;
        scaleStep = 0;
    }

    private static Quality below(Quality tier) {
        return tier == Quality.HIGH ? Quality.MEDIUM : Quality.LOW;
    }

    private static Quality lower(Quality one, Quality other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
