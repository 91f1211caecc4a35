package dev.afterglow.effects.filter;

import dev.afterglow.param.Params;

/** @deprecated now {@link FilterStep} */
@Deprecated
public final class Step extends FilterStep {
    Step(FilterStep same) {
        super(same);
    }

    public static Step of(Filter filter, Params values) {
        return new Step(FilterStep.of(filter, values));
    }

    @Override
    public Step scaled(float scale) {
        return new Step(super.scaled(scale));
    }
}
