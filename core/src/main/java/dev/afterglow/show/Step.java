package dev.afterglow.show;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.inspect.PassChoice;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Setup;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import dev.afterglow.param.Params;
import dev.afterglow.render.Pose;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * One step of a show.
 *
 * @param line where it begins in its file
 * @param time the lab's time at its start
 * @param path the camera's poses, reached at even intervals; never empty
 * @param passes shown one after another before the finished frame
 * @param waits whether it stays until a click
 */
public record Step(
        int line,
        Setup setup,
        Words title,
        Words caption,
        Words notes,
        double seconds,
        double time,
        List<Pose> path,
        List<Sweep> sweeps,
        List<PassChoice> passes,
        boolean waits) {

    /** A parameter that goes through some values: numbers glide, and the rest take equal turns. */
    public record Sweep(Param<?, ?> param, List<String> values) {
        void apply(Params params, float progress) {
            float place = ease(progress) * (values.size() - 1);
            int before = (int) place;
            int after = Math.min(before + 1, values.size() - 1);
            if (param instanceof FloatParam number) {
                float value = MathUtils.lerp(
                        number.parse(values.get(before)), number.parse(values.get(after)), place - before);
                // Finer than the eye can follow, and short enough to read where a lab prints it.
                params.set(
                        number, new BigDecimal(value).round(new MathContext(4)).floatValue());
            } else if (param instanceof IntParam number) {
                params.set(
                        number,
                        Math.round(MathUtils.lerp(
                                number.parse(values.get(before)), number.parse(values.get(after)), place - before)));
            } else {
                params.parse(param, values.get(Math.min((int) (progress * values.size()), values.size() - 1)));
            }
        }
    }

    /** The pictures that the step shows in turn: its passes, then the finished frame. */
    public int beats() {
        return passes.size() + 1;
    }

    /** A failure of this step, which stands at this index in its show, worded so that it can be found. */
    public UserError failure(int index, UserError cause) {
        return UserError.of("show.step-failed", index + 1, setup.lab().id(), String.valueOf(line), cause.message())
                .because(cause);
    }

    /** A Catmull-Rom curve through the path, which starts and ends at rest. */
    public Pose pose(float progress) {
        if (path.size() == 1) {
            return path.get(0);
        }
        float place = ease(progress) * (path.size() - 1);
        int at = Math.min((int) place, path.size() - 2);
        float t = place - at;
        Pose from = path.get(at);
        Pose to = path.get(at + 1);
        Pose before = at > 0 ? path.get(at - 1) : to.lerp(from, 2);
        Pose after = at + 2 < path.size() ? path.get(at + 2) : from.lerp(to, 2);
        // Barry and Goldman's pyramid: nothing but interpolation between pairs.
        Pose middle = from.lerp(to, t);
        return before.lerp(from, t + 1).lerp(middle, (t + 1) / 2).lerp(middle.lerp(to.lerp(after, t - 1), t / 2), t);
    }

    private static float ease(float progress) {
        return Interpolation.smooth.apply(MathUtils.clamp(progress, 0, 1));
    }
}
