package dev.afterglow.web;

import dev.afterglow.io.Picture;
import dev.afterglow.testing.Programs;
import dev.afterglow.walk.Outline;
import dev.afterglow.walk.Seat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the seats in all browsers share. They work on a site that has been given {@code clock.js}. */
abstract class BrowserSeat implements Seat {
    private static final String EDITOR = "document.querySelector('.CodeMirror')?.CodeMirror";

    private final PublishedSite site;

    BrowserSeat(PublishedSite site) {
        this.site = site;
    }

    /** Makes the site's frames wait for the test. */
    static PublishedSite withClock(PublishedSite site) throws IOException {
        try (InputStream clock = BrowserSeat.class.getResourceAsStream("/walk/clock.js")) {
            Files.copy(clock, site.folder().resolve("clock.js"));
        }
        Path page = site.folder().resolve("index.html");
        Files.writeString(
                page, Files.readString(page).replaceFirst("<script", "<script src=\"clock.js\"></script><script"));
        return site;
    }

    /** Loads a new document, also if only the part after the # differs. */
    abstract void load(String address);

    /** Returns the text that an expression gives, or that its promise does. */
    abstract String eval(String expression);

    abstract Picture screenshot();

    @Override
    public void start(String link) {
        load(site.address(link));
    }

    @Override
    public void startWith(String link, String asset, String text) {
        start(link);
        eval("clock.replaceAsset(" + Protocol.json(asset) + ", " + Protocol.json(text) + ")");
    }

    @Override
    public void frame(double seconds) {
        eval("clock.frame(" + seconds + ")");
    }

    @Override
    public int drawCalls() {
        return Integer.parseInt(eval("clock.drawCalls()"));
    }

    /** Where the history has no earlier view, Back would leave the site, so the menu is the next best. */
    @Override
    public void back() {
        if (eval("clock.back()").isEmpty()) {
            key("Escape");
        }
    }

    @Override
    public Picture picture() {
        frame(0);
        eval("clock.shown()");
        return screenshot();
    }

    @Override
    public Outline outline() {
        return Outline.parse(eval("clock.outline()"));
    }

    @Override
    public String code() {
        Programs.await("the editor", () -> !eval(EDITOR + "?.getValue() ?? ''").isEmpty());
        return eval(EDITOR + ".getValue()");
    }

    /** The text is pasted, because typing it would take the editor many seconds. */
    @Override
    public void write(String code) {
        if (code().equals(code)) {
            return;
        }
        // Another exercise may hold the same text, because its right answer can be this one's mistake.
        String copies =
                "String(Object.values(localStorage).filter(text => text === " + Protocol.json(code) + ").length)";
        String before = eval(copies);
        eval(EDITOR + ".execCommand('selectAll'), " + EDITOR + ".replaceSelection(" + Protocol.json(code) + "), ''");
        Programs.await("the save", () -> !eval(copies).equals(before));
    }

    @Override
    public List<String> errors() {
        return eval("clock.errors.splice(0).join('\\n')").lines().toList();
    }
}
