package dev.afterglow.ui.widgets;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.afterglow.io.Internal;
import dev.afterglow.lab.WidgetFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lines of GLSL with their numbers, coloured by syntax. */
@Internal
public final class CodeListing extends Table {
    private static final Pattern KEYWORD =
            Pattern.compile("if|else|for|while|do|return|break|continue|discard|switch|case|default"
                    + "|uniform|in|out|inout|const|flat|layout|struct|invariant|true|false");
    private static final Pattern TYPE =
            Pattern.compile("void|bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?|sampler\\w+");

    /** @param first the number of the first line */
    public CodeListing(WidgetFactory widgets, List<String> lines, int first, String style) {
        top().left();
        List<String> marked = markup(lines);
        for (int i = 0; i < marked.size(); i++) {
            add(widgets.label("[#6b7280]" + (first + i), style)).top().right().pad(0, 0, 1, 16);
            add(widgets.label(marked.get(i), style)).top().growX().row();
        }
    }

    /** Each line in libGDX's colour markup. */
    static List<String> markup(List<String> lines) {
        List<String> marked = new ArrayList<>();
        boolean inComment = false;
        for (String line : lines) {
            StringBuilder out = new StringBuilder();
            for (int at = 0, end; at < line.length(); at = end) {
                String color = "8b93a3";
                if (inComment || line.startsWith("/*", at)) {
                    int close = line.indexOf("*/", inComment ? at : at + 2);
                    inComment = close < 0;
                    end = inComment ? line.length() : close + 2;
                } else if (line.startsWith("//", at)) {
                    end = line.length();
                } else {
                    end = endOfToken(line, at);
                    color = colorOf(line.substring(at, end), line.startsWith("(", end));
                }
                String text = line.substring(at, end).replace("[", "[[");
                out.append(color.isEmpty() ? text : "[#" + color + "]" + text + "[]");
            }
            marked.add(out.toString());
        }
        return marked;
    }

    private static int endOfToken(String line, int start) {
        char first = line.charAt(start);
        if (first == '"') {
            return line.indexOf('"', start + 1) < 0 ? line.length() : line.indexOf('"', start + 1) + 1;
        }
        int end = start + 1;
        while ((isWordPart(first) || first == '#')
                && end < line.length()
                && (isWordPart(line.charAt(end)) || (Character.isDigit(first) && line.charAt(end) == '.'))) {
            end++;
        }
        return end;
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    /** Empty for plain text. */
    private static String colorOf(String token, boolean called) {
        char first = token.charAt(0);
        if (KEYWORD.matcher(token).matches() || first == '#') {
            return "ffb454";
        } else if (Character.isDigit(first) || first == '"') {
            return "a8dd8c";
        }
        return !isWordPart(first) ? "" : TYPE.matcher(token).matches() ? "8cc4ff" : called ? "e6c8ff" : "";
    }
}
