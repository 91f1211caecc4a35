package dev.afterglow.effects.filter;

import dev.afterglow.io.Internal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a user's GLSL mean on every driver what it means on Shadertoy. Each line stays where it is. */
@Internal
public final class ShadertoyText {
    /** Runs are possessive here and below, because a browser's stack holds only some thousand steps to go back over. */
    public static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?");

    /** The site's list of "Shader Inputs", which people paste along. */
    private static final Pattern INPUT = Pattern.compile(
            "\\buniform\\s++\\w+\\s++i(Resolution|Time|TimeDelta|Frame"
                    + "|FrameRate|ChannelTime|ChannelResolution|Mouse|Date|SampleRate|Channel\\d(\\.\\.3)?)\\s*+(\\[\\d\\])?\\s*+;");

    private static final Pattern SWITCHED_OFF = Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+if[ \\t]++0[ \\t]*+$[^#]*+");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[ \\t]*+#.*|^.*\\\\\\r?\\n.*");
    private static final Pattern MEMBERS = Pattern.compile("\\b(struct|uniform)\\s*+\\w*\\s*+\\{[^}]*+\\}");

    /** A type at the start of a statement. */
    private static final Pattern DECLARATION = Pattern.compile(
            "(?:^|[{};]|\\bfor\\s*+\\()\\s*+(?:(?:low|medium|high)p\\s++)?(float|u?int|bool|[biu]?vec[234]|mat[234x]+)\\s");

    private ShadertoyText() {}

    /** Without declarations of the inputs, and with 0 in each variable that has no initial value, as in WebGL. */
    public static String portable(String text) {
        char[] kept = text.toCharArray();
        String code = withoutComments(text);
        blank(INPUT, code, kept);
        char[] statements = code.toCharArray();
        blank(DIRECTIVE, code, statements);
        blank(MEMBERS, code, statements);

        StringBuilder result = new StringBuilder();
        int copied = 0;
        Matcher declaration = DECLARATION.matcher(new String(statements));
        for (int at = 0; declaration.find(at); ) {
            int depth = 0;
            boolean bare = true;
            for (at = declaration.end(); at < statements.length && depth >= 0; at++) {
                char c = statements[at];
                boolean ends = depth == 0 && (c == ',' || c == ';');
                if (ends && bare) {
                    result.append(kept, copied, at - copied).append(" = " + declaration.group(1) + "(0)");
                    copied = at;
                }
                if (c == ';' || c == '{') {
                    break;
                }
                // An array, a function or a variable that has its value is left alone.
                bare = ends || (bare && c != '=' && c != '[' && c != '(');
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
        }
        return result.append(kept, copied, kept.length - copied).toString();
    }

    /** What the compiler gets to see: comments, declarations of the inputs and plain "#if 0" parts become spaces. */
    static String code(String text) {
        String code = withoutComments(text);
        char[] kept = code.toCharArray();
        blank(INPUT, code, kept);
        blank(SWITCHED_OFF, code, kept);
        return new String(kept);
    }

    private static String withoutComments(String text) {
        char[] code = text.toCharArray();
        blank(COMMENT, text, code);
        return new String(code);
    }

    private static void blank(Pattern pattern, String code, char[] text) {
        for (Matcher found = pattern.matcher(code); found.find(); ) {
            for (int i = found.start(); i < found.end(); i++) {
                text[i] = text[i] == '\n' || text[i] == '\r' ? text[i] : ' ';
            }
        }
    }
}
