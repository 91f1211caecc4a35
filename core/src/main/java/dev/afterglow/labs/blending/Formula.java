package dev.afterglow.labs.blending;

import dev.afterglow.render.Blend;
import dev.afterglow.render.Blend.Factor;

/** A blend state as the sum that it works out. */
final class Formula {
    private Formula() {}

    static String of(Blend blend) {
        String source = term("src", blend.source());
        String destination = term("dst", blend.destination());
        return "result = "
                + switch (blend.equation()) {
                    case ADD -> source + " + " + destination;
                    case SUBTRACT -> source + " − " + destination;
                    case REVERSE_SUBTRACT -> destination + " − " + source;
                    case MIN -> "min(src, dst)";
                    case MAX -> "max(src, dst)";
                };
    }

    private static String term(String color, Factor factor) {
        return color + " × "
                + switch (factor) {
                    case ZERO -> "0";
                    case ONE -> "1";
                    case SRC_COLOR -> "src";
                    case ONE_MINUS_SRC_COLOR -> "(1 − src)";
                    case DST_COLOR -> "dst";
                    case ONE_MINUS_DST_COLOR -> "(1 − dst)";
                    case SRC_ALPHA -> "src.a";
                    case ONE_MINUS_SRC_ALPHA -> "(1 − src.a)";
                    case DST_ALPHA -> "dst.a";
                    case ONE_MINUS_DST_ALPHA -> "(1 − dst.a)";
                    case CONSTANT_COLOR -> "const";
                    case ONE_MINUS_CONSTANT_COLOR -> "(1 − const)";
                    case CONSTANT_ALPHA -> "const.a";
                    case ONE_MINUS_CONSTANT_ALPHA -> "(1 − const.a)";
                    case SRC_ALPHA_SATURATE -> "min(src.a, 1 − dst.a)";
                };
    }
}
