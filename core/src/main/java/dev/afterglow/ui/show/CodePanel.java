package dev.afterglow.ui.show;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import dev.afterglow.ui.widgets.CodeListing;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.afterglow.show.Step;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetFactory;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import java.util.List;

/** A step's lines of a shader, in the largest type at which they all fit. */
final class CodePanel extends Container<Table> {
    /** Fewer columns would break every line more than once. */
    private static final int FEWEST_COLUMNS = 46;

    private static final int MOST_COLUMNS = 140;
    private static final int HANGING_INDENT = 4;
    private static final float MARGIN = 20;

    /** What a listing leaves between a line's number and its text. */
    private static final float GUTTER = 16;

    private final WidgetFactory widgets;
    private final Step.Code code;
    private final List<String> lines;
    private float fittedWidth;
    private float fittedHeight;

    CodePanel(WidgetFactory widgets, Step.Code code, List<String> lines) {
        this.widgets = widgets;
        this.code = code;
        this.lines = lines;
        background(widgets.tint(Theme.SHEET));
        fillX().pad(8, MARGIN, 8, MARGIN).minSize(0).prefWidth(0);
    }

    @Override
    public void layout() {
        if (getWidth() != fittedWidth || getHeight() != fittedHeight) {
            fittedWidth = getWidth();
            fittedHeight = getHeight();
            int columns = FEWEST_COLUMNS;
            Table page = page(columns);
            while (page.getPrefHeight() > getHeight() - getPadY() && columns < MOST_COLUMNS) {
                columns += columns / 10;
                page = page(columns);
            }
            setActor(page);
        }
        super.layout();
    }

    /** Its listing takes no part in any layout round it. */
    @Override
    protected void childrenChanged() {}

    private Table page(int columns) {
        Label name = widgets.line(code.file(), "stage-mono");
        name.setColor(Theme.ACCENT);
        CodeListing listing = new CodeListing(
                widgets, lines.stream().map(line -> broken(line, columns)).toList(), code.first(), "stage-code", false);
        String widest = "0".repeat(columns) + code.last();
        BitmapFont font = widgets.skin().get("stage-code", Label.LabelStyle.class).font;
        float room = Math.max(1, getWidth() - getPadX() - GUTTER);
        float scale = font.getScaleX() * room / new GlyphLayout(font, widest).width;
        for (Actor label : listing.getChildren()) {
            ((Label) label).setFontScale(scale);
        }
        Table page = widgets.table();
        page.add(name).growX().minWidth(0).padBottom(12).row();
        page.add(listing).growX();
        return page;
    }

    /**
     * A line with half its indent, in rows of at most so many columns. It breaks at a space that few brackets enclose,
     * and the further rows hang.
     */
    static String broken(String line, int columns) {
        String rest = line.strip();
        int indent = Math.min((line.length() - line.stripLeading().length()) / 2, columns / 4);
        StringBuilder rows = new StringBuilder(" ".repeat(indent));
        for (int room = columns - indent; rest.length() > room; room = columns - indent - HANGING_INDENT) {
            int end = bestBreak(rest, room);
            rows.append(rest, 0, end).append('\n').append(" ".repeat(indent + HANGING_INDENT));
            rest = rest.substring(end).stripLeading();
        }
        return rows.append(rest).toString();
    }

    /** Each open bracket costs a quarter of a row. A break after a comma or before an operator gains as much. */
    private static int bestBreak(String text, int room) {
        int best = room;
        int bestScore = Integer.MIN_VALUE;
        int depth = 0;
        for (int at = 1; at <= room; at++) {
            char before = text.charAt(at - 1);
            depth += before == '(' ? 1 : before == ')' ? -1 : 0;
            if (text.charAt(at) == ' ' && before != ' ') {
                boolean joint = ",;=".indexOf(before) >= 0 || "+-*/?:".indexOf(text.charAt(at + 1)) >= 0;
                int score = at - depth * room / 4 + (joint ? room / 4 : 0);
                if (score >= bestScore) {
                    best = at;
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
