package dev.afterglow.effects.filter;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import dev.afterglow.render.Gpu;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Runs a {@link Chain} of filters as an effect of a {@link dev.afterglow.effects.PostProcessor}.
 *
 * <pre>{@code
 * pause = new FilterEffect(post.gpu(), "gaussian:sigma=0 vignette");
 * post.add(pause);
 * ...
 * pause.set(FilterParams.GAUSSIAN_SIGMA, 12 * progress);
 * }</pre>
 *
 * <p>The setters allocate nothing and compile no shader, so a tween can call them in every frame. Neighbouring filters
 * that work on each pixel alone share one pass, also across effects. If the capture holds floats and an effect of
 * another kind or a float destination follows, light above 1 is kept for it. Otherwise each step's result has 8 bits per channel.
 */
public final class FilterEffect extends MergingEffect<FilterEffect> {
    private List<StepValues> steps = List.of();

    /**
     * Makes the effect. Its shaders are compiled by the end of its first frame, even if it is switched off then.
     *
     * @param owner the owner of the GL objects that this makes; disposing it frees them
     * @param chain the filters as {@link Chain#parse} reads them, such as {@code "gaussian:sigma=3 sepia"}
     * @throws dev.afterglow.io.UserError if the text is not a valid chain
     */
    public FilterEffect(Gpu owner, String chain) {
        this(owner, Chain.parse(chain));
    }

    /** The text is parsed first, so that a wrong one leaves nothing behind in the owner. */
    private FilterEffect(Gpu owner, Chain chain) {
        super(owner);
        chain(chain);
    }

    /**
     * Replaces the filters and all of their values. Other filters may need other shaders, so use the setters to animate.
     *
     * @param other the new chain; an empty one leaves the picture as it is
     * @return this object, for chaining
     */
    public FilterEffect chain(Chain other) {
        steps = other.filters().stream().map(FilterStep::changeableValues).collect(Collectors.toList());
        List<Operation> operations = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            operations.add(
                    new FilterOperation(steps.get(i), other.filters().get(i).values()));
        }
        replaceOperations(operations);
        return this;
    }

    /**
     * Sets a number in every step that has it.
     *
     * @param param one of {@link FilterParams}
     * @param value its new value; a hue or an angle wraps round, and any other value outside the range, such as an
     *     overshooting tween gives, counts as the nearer end
     * @return this object, for chaining
     * @throws IllegalArgumentException if no step has the parameter, or the value is not finite
     */
    public FilterEffect set(FloatParam param, float value) {
        return setEverywhere(param, limited(param, value));
    }

    /**
     * Sets a whole number in every step that has it.
     *
     * @param param one of {@link FilterParams}
     * @param value its new value; one outside the range counts as the nearer end
     * @return this object, for chaining
     * @throws IllegalArgumentException if no step has the parameter
     */
    public FilterEffect set(IntParam param, int value) {
        return setEverywhere(param, MathUtils.clamp(value, param.min(), param.max()));
    }

    /**
     * Makes a choice in every step that has it.
     *
     * @param <C> the enum of the choices
     * @param param one of {@link FilterParams}
     * @param choice its new value
     * @return this object, for chaining
     * @throws IllegalArgumentException if no step has the parameter
     */
    public <C extends Enum<C>> FilterEffect set(ChoiceParam<C> param, C choice) {
        return setEverywhere(param, choice.ordinal());
    }

    /**
     * Sets a number in one step, as {@link #set(FloatParam, float)} does in all.
     *
     * @param step the step's index in the chain, from 0
     * @param param a parameter of that step's filter
     * @param value its new value
     * @return this object, for chaining
     * @throws IllegalArgumentException if there is no such step, it lacks the parameter, or the value is not finite
     */
    public FilterEffect set(int step, FloatParam param, float value) {
        step(step).set(param, limited(param, value));
        return this;
    }

    /**
     * Sets a whole number in one step, as {@link #set(IntParam, int)} does in all.
     *
     * @param step the step's index in the chain, from 0
     * @param param a parameter of that step's filter
     * @param value its new value
     * @return this object, for chaining
     * @throws IllegalArgumentException if there is no such step, or it lacks the parameter
     */
    public FilterEffect set(int step, IntParam param, int value) {
        step(step).set(param, MathUtils.clamp(value, param.min(), param.max()));
        return this;
    }

    /**
     * Makes a choice in one step.
     *
     * @param <C> the enum of the choices
     * @param step the step's index in the chain, from 0
     * @param param a parameter of that step's filter
     * @param choice its new value
     * @return this object, for chaining
     * @throws IllegalArgumentException if there is no such step, or it lacks the parameter
     */
    public <C extends Enum<C>> FilterEffect set(int step, ChoiceParam<C> param, C choice) {
        step(step).set(param, choice.ordinal());
        return this;
    }

    /**
     * Reads a number, as a tween needs to at its start.
     *
     * @param param one of {@link FilterParams}
     * @return its value in the first step that has it
     * @throws IllegalArgumentException if no step has the parameter
     */
    public float get(FloatParam param) {
        return steps.get(firstWith(param)).get(param);
    }

    /**
     * Reads a whole number.
     *
     * @param param one of {@link FilterParams}
     * @return its value in the first step that has it
     * @throws IllegalArgumentException if no step has the parameter
     */
    public int get(IntParam param) {
        return steps.get(firstWith(param)).get(param);
    }

    /**
     * Reads a choice.
     *
     * @param <C> the enum of the choices
     * @param param one of {@link FilterParams}
     * @return its value in the first step that has it
     * @throws IllegalArgumentException if no step has the parameter
     */
    public <C extends Enum<C>> C get(ChoiceParam<C> param) {
        return steps.get(firstWith(param)).get(param);
    }

    private FilterEffect setEverywhere(Param<?, ?> param, float number) {
        for (int i = firstWith(param); i < steps.size(); i++) {
            if (steps.get(i).has(param)) {
                steps.get(i).set(param, number);
            }
        }
        return this;
    }

    private int firstWith(Param<?, ?> param) {
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).has(param)) {
                return i;
            }
        }
        throw new IllegalArgumentException(
                "No filter of this effect has the parameter " + param.id() + ". Name its filter in the chain.");
    }

    private StepValues step(int index) {
        if (index < 0 || index >= steps.size()) {
            throw new IllegalArgumentException(
                    "There is no step " + index + ". The chain has " + steps.size() + ", counted from 0.");
        }
        return steps.get(index);
    }

    private static float limited(FloatParam param, float value) {
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException(param.id() + " must be a finite number, not " + value + ".");
        }
        return param.limit(value);
    }
}
