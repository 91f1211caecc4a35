package dev.afterglow.effects.filter;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.effects.filter.Reference.Field;
import java.util.function.UnaryOperator;

/**
 * The part of {@link Reference} for the filters that depend on a pixel's place, written from their definitions in the
 * docs. Fields have y down, and the points of the definitions have y up.
 */
final class GameReference {
    private static final int ALPHA = 3;

    /** A channel of the picture at a point, measured in pixels from the bottom left corner. */
    private interface Plane {
        double at(double x, double y, int channel);
    }

    private final FilterStep step;
    private final int width;
    private final int height;
    private final UnaryOperator<Field> stored;

    GameReference(FilterStep step, int width, int height, UnaryOperator<Field> stored) {
        this.step = step;
        this.width = width;
        this.height = height;
        this.stored = stored;
    }

    Field of(Field in) {
        return switch (step.filter()) {
            case VIGNETTE -> sampled(vignette(bilinear(in)));
            case GRAIN -> sampled(grain(bilinear(in)));
            case PIXELATE -> straight(pixelate(premultiplied(in)));
            case CRT -> sampled(tube(weighed(in)));
            case ZOOM_BLUR -> straight(zoom(premultiplied(in)));
            case SHOCKWAVE -> sampled(shockwave(weighed(in)));
            default -> throw new IllegalArgumentException(step.toString());
        };
    }

    private Plane vignette(Plane in) {
        double[] tint = {
            step.get(FilterParams.VIGNETTE_RED),
            step.get(FilterParams.VIGNETTE_GREEN),
            step.get(FilterParams.VIGNETTE_BLUE)
        };
        double radius = step.get(FilterParams.VIGNETTE_RADIUS);
        double softness = Math.max(0.001, step.get(FilterParams.VIGNETTE_SOFTNESS));
        return (x, y, c) -> {
            double outwards = Math.hypot(2 * x / width - 1, 2 * y / height - 1) / Math.hypot(1, 1);
            double fade = step.get(FilterParams.VIGNETTE_STRENGTH) * smooth((outwards - radius) / softness);
            return in.at(x, y, c) * (1 - fade) + tint[c] * fade;
        };
    }

    private Plane grain(Plane in) {
        double size = step.get(FilterParams.GRAIN_SIZE);
        return (x, y, c) -> {
            double tone = (0.2126 * in.at(x, y, 0) + 0.7152 * in.at(x, y, 1) + 0.0722 * in.at(x, y, 2)) / 255;
            double noise = valueNoise((0.8507 * x - 0.5257 * y) / size, (0.5257 * x + 0.8507 * y) / size);
            double strength = step.get(FilterParams.GRAIN_AMOUNT) * Math.sqrt(Math.max(0, tone * (1 - tone)));
            return in.at(x, y, c) + 255 * strength * (2 * noise - 1);
        };
    }

    private Field pixelate(Field in) {
        int size = Math.max(1, step.get(FilterParams.PIXELATE_SIZE));
        return (x, y, c) -> {
            int left = x / size * size;
            int bottom = (height - 1 - y) / size * size;
            double sum = 0;
            int count = 0;
            for (int up = bottom; up < Math.min(bottom + size, height); up++) {
                for (int across = left; across < Math.min(left + size, width); across++) {
                    sum += in.at(across, height - 1 - up, c);
                    count++;
                }
            }
            return sum / count;
        };
    }

    private Plane tube(Plane in) {
        double curvature = step.get(FilterParams.CRT_CURVATURE);
        double pitch = Math.max(1, step.get(FilterParams.CRT_PITCH));
        double diagonal = Math.hypot(width, height);
        return (screenX, screenY, c) -> {
            double u = 2 * screenX / width - 1;
            double v = 2 * screenY / height - 1;
            double x = screenX + curvature * width / diagonal * u * v * v;
            double y = screenY + curvature * height / diagonal * v * u * u;
            if (c == ALPHA) {
                return in.at(x, y, c);
            }
            double light = (1 + step.get(FilterParams.CRT_LINES) * ripple(y, pitch, 0))
                    * (1 + step.get(FilterParams.CRT_MASK) * ripple(x, 0.75 * pitch, c / 3.0))
                    * dimming(x / width)
                    * dimming(y / height);
            return in.at(x, y, c) * Math.sqrt(light) * (curvature == 0 ? 1 : insideFrame(x, y, curvature));
        };
    }

    private static double ripple(double position, double period, double phase) {
        return -Math.cos(2 * Math.PI * (position / period + phase)) * (1 - smooth((1 / period - 0.2) / 0.25));
    }

    private double dimming(double share) {
        return Math.max(0, 1 - step.get(FilterParams.CRT_CORNERS) * Math.pow(2 * share - 1, 6));
    }

    /** Returns how much of a pixel lies within the picture's rectangle when its corners are rounded. */
    private double insideFrame(double x, double y, double curvature) {
        double radius = Math.min(curvature, Math.min(width, height) / 2.0);
        double across = radius - Math.min(x, width - x);
        double up = radius - Math.min(y, height - y);
        double fromCore = across > 0 && up > 0 ? Math.hypot(across, up) : Math.max(across, up);
        return MathUtils.clamp(0.5 + radius - fromCore, 0, 1);
    }

    private Field zoom(Field in) {
        double length = step.get(FilterParams.ZOOM_BLUR_LENGTH);
        double centreX = step.get(FilterParams.ZOOM_BLUR_X) * width;
        double centreY = step.get(FilterParams.ZOOM_BLUR_Y) * height;
        double furthest = Math.hypot(
                Math.abs(centreX - width / 2.0) + width / 2.0, Math.abs(centreY - height / 2.0) + height / 2.0);
        int rounds = Math.max(1, (int) Math.ceil(Math.log(length) / Math.log(4) - 1e-9));
        double smallest = Math.max(0.1, 1 - length / furthest);
        Field result = in;
        for (int round = 0; round < rounds; round++) {
            Plane before = bilinear(result);
            double exponent = Math.pow(4, round) / (Math.pow(4, rounds) - 1);
            result = stored.apply(sampled((x, y, c) -> {
                double sum = 0;
                for (int read = 0; read < 4; read++) {
                    double scale = Math.pow(smallest, read * exponent);
                    sum += before.at(centreX + scale * (x - centreX), centreY + scale * (y - centreY), c);
                }
                return sum / 4;
            }));
        }
        return result;
    }

    private Plane shockwave(Plane in) {
        double unit = Math.hypot(width, height) / 2;
        double radius = step.get(FilterParams.SHOCKWAVE_RADIUS);
        double fullHalf = step.get(FilterParams.SHOCKWAVE_WIDTH) / 2;
        double half = Math.min(radius, fullHalf);
        double centreX = step.get(FilterParams.SHOCKWAVE_X) * width;
        double centreY = step.get(FilterParams.SHOCKWAVE_Y) * height;
        return (x, y, c) -> {
            double away = Math.hypot(x - centreX, y - centreY);
            double t = (away / unit - radius) / half;
            if (!(Math.abs(t) < 1)) {
                return in.at(x, y, c);
            }
            double life = half / fullHalf * (1 - radius * radius);
            double crest = Math.pow(1 - t * t, 2);
            double slope = t * crest / (Math.sqrt(0.2) * 0.64);
            double scale = 1 - life * step.get(FilterParams.SHOCKWAVE_AMPLITUDE) * slope / away;
            double shine = c == ALPHA ? 0 : life * step.get(FilterParams.SHOCKWAVE_SHINE);
            double read = in.at(centreX + scale * (x - centreX), centreY + scale * (y - centreY), c);
            return read * (1 + 0.7 * shine * slope) + 255 * 0.4 * shine * Math.pow(crest, 16);
        };
    }

    private Field sampled(Plane plane) {
        return (x, y, c) -> plane.at(x + 0.5, height - y - 0.5, c);
    }

    private Plane bilinear(Field field) {
        return (x, y, c) -> {
            double column = x - 0.5;
            double row = height - y - 0.5;
            int left = (int) Math.floor(column);
            int top = (int) Math.floor(row);
            return lerp(
                    lerp(field.at(left, top, c), field.at(left + 1, top, c), column - left),
                    lerp(field.at(left, top + 1, c), field.at(left + 1, top + 1, c), column - left),
                    row - top);
        };
    }

    /** Reads between pixels with their colour weighed by alpha. */
    private Plane weighed(Field in) {
        Plane sum = bilinear(premultiplied(in));
        return (x, y, c) -> c == ALPHA ? sum.at(x, y, c) : sum.at(x, y, c) / sum.at(x, y, ALPHA);
    }

    private static Field premultiplied(Field in) {
        return (x, y, c) -> in.at(x, y, ALPHA) * (c == ALPHA ? 1 : in.at(x, y, c));
    }

    private static Field straight(Field sum) {
        return (x, y, c) -> c == ALPHA ? sum.at(x, y, c) : sum.at(x, y, c) / sum.at(x, y, ALPHA);
    }

    private static double valueNoise(double x, double y) {
        int left = (int) Math.floor(x);
        int bottom = (int) Math.floor(y);
        return lerp(
                lerp(hash(left, bottom), hash(left + 1, bottom), smooth(x - left)),
                lerp(hash(left, bottom + 1), hash(left + 1, bottom + 1), smooth(x - left)),
                smooth(y - bottom));
    }

    private static double hash(int x, int y) {
        int bits = x * 0x9e3779b1 + y * 0x85ebca77;
        bits = (bits ^ bits >>> 16) * 0x7feb352d;
        bits = (bits ^ bits >>> 15) * 0x846ca68b;
        return ((bits ^ bits >>> 16) >>> 8) / Math.pow(2, 24);
    }

    private static double smooth(double share) {
        double t = MathUtils.clamp(share, 0, 1);
        return t * t * (3 - 2 * t);
    }

    private static double lerp(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
