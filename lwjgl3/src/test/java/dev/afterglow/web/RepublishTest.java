package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.afterglow.io.Picture;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.testing.Cli;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Programs;
import dev.afterglow.testing.Project;
import dev.afterglow.testing.ReleasedSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A student who has the site in the browser's cache returns after it has been published again. */
@Tag("exhaustive")
@ExtendWith(Gl.class)
class RepublishTest {
    @TempDir
    Path top;

    private DatedServer server;
    private BrowserProcess chromium;
    private Tab tab;
    private String address;

    @BeforeEach
    void start() throws IOException {
        Programs.need("chromium");
        server = new DatedServer(top.resolve("www"));
        address = server.address() + "course/2027/";
        chromium = BrowserProcess.chromium(top.resolve("profile"), true);
        // A private context caches in memory, and no file of more than about 6.5 MB, which the uncompressed program is.
        tab = Tab.inProfile(chromium.protocol, 320, 180);
    }

    @AfterEach
    void stop() {
        if (chromium != null) {
            chromium.close();
            server.close();
        }
    }

    /** The slide, the picture and the shader each fill their step with this grey. */
    private void publishTalk(int grey) throws IOException {
        Picture flat = new Picture(320, 180);
        Arrays.fill(flat.rgba(), (byte) grey);
        new ImageIoCodec().write(flat.makeOpaque(), top.resolve("slide.png"));
        new ImageIoCodec().write(flat, top.resolve("photo.png"));
        Path shader = top.resolve("shaders/post/tone-map.frag");
        Files.createDirectories(shader.getParent());
        Files.writeString(
                shader, "out vec4 o_color;\nvoid main() { o_color = vec4(vec3(" + grey + ".0 / 255.0), 1.0); }");
        Files.writeString(top.resolve("talk.toml"), """
                version = 1
                step = [
                  { slide = "slide.png", wait = true },
                  { lab = "filters", preset = "blur", set = { divider = 0 }, image = "photo.png", wait = true },
                  { lab = "tv", wait = true },
                  { slide = "slide.png", caption = "Grey %d", wait = true },
                ]
                """.formatted(grey));
        PublishedSite.write(top, "talk.toml", "--shaders", "shaders").close();
    }

    private void assertTalk(int grey) {
        for (int step = 1; step <= 3; step++) {
            assertThat(tab.go("show=talk.toml&quality=low&lang=en&step=" + step))
                    .isEqualTo("ready");
            assertThat(tab.frames(2).picture().channel(160, 8, 1))
                    .as("step " + step)
                    .isBetween(grey - 2, grey + 2);
        }
        tab.go("show=talk.toml&step=4");
        assertThat(tab.eval("document.getElementById('description').textContent"))
                .contains("Grey " + grey);
    }

    @Test
    void aChangedTalkArrivesWithOrWithoutAReloadAndTheProgramIsNotFetchedAgain() throws IOException {
        publishTalk(50);
        tab.load(address);
        assertTalk(50);
        server.sent.clear();

        publishTalk(120);
        tab.load(address);
        assertTalk(120);

        publishTalk(200);
        tab.reload();
        tab.settle();
        assertTalk(200);
        assertThat(server.sent).noneMatch(path -> path.endsWith(".js"));
    }

    @Test
    void aNewProgramReplacesTheCachedPageAlsoInAFrameAndKeepsTheAddress() throws IOException {
        Path site;
        Path next = top.resolve("next");
        try (PublishedSite first = PublishedSite.write(top)) {
            site = first.folder();
            for (FileHandle file : new FileHandle(first.program().toFile()).list()) {
                file.copyTo(new FileHandle(Files.createDirectories(next).toFile()));
            }
        }
        String link = address + "?from=course#lang=ru";
        Files.writeString(top.resolve("www/host.html"), "<iframe src='" + link + "'></iframe>");
        String framed = "frames[0]?.document.documentElement?.dataset";
        tab.call("Page.navigate", "url", server.address() + "host.html");
        tab.awaitTrue(framed + ".state === 'ready'");
        tab.load(link);

        Path source = Project.ROOT.resolve("web/src/main/resources/site");
        Files.copy(source.resolve("start.js"), next.resolve("start.js"));
        Files.writeString(
                next.resolve("index.html"),
                Files.readString(source.resolve("index.html")).replace("<html ", "<html data-page='new' "));
        Files.writeString(
                next.resolve("common.js"),
                Files.readString(next.resolve("common.js")) + "document.documentElement.dataset.script = 'new';");
        assertThat(Cli.run(Cli.process(top, List.of("-Dafterglow.site=" + next), "web", "-o", site.toString())))
                .extracting(Cli::exit, Cli::err)
                .containsExactly(0, "");

        // The page is replaced while it loads, which no script may be waiting in.
        server.sent.clear();
        tab.call("Page.navigate", "url", "about:blank");
        tab.call("Page.navigate", "url", link);
        Tab.await("the new program", () -> server.sent.stream().anyMatch(path -> path.endsWith("afterglow.js")));
        assertThat(tab.settle()).isEqualTo("ready");
        assertThat(tab.eval("(data => data.page + data.script)(document.documentElement.dataset)"))
                .isEqualTo("newnew");
        assertThat(tab.eval("location.href"))
                .startsWith(address + "?from=course")
                .doesNotContain("afterglow=");
        assertThat(tab.eval("document.documentElement.lang")).isEqualTo("ru");

        tab.call("Page.navigate", "url", server.address() + "host.html");
        tab.awaitTrue(framed + ".state === 'ready'");
        assertThat(tab.eval(framed + ".page + " + framed + ".script")).isEqualTo("newnew");
    }

    /** Without a reload the old page asks the server nothing, so there is nothing that a new site could do. */
    @Test
    void aReloadLeavesTheCachedProgramOfTheLastRelease() throws IOException {
        ReleasedSite.write(Files.createDirectories(top.resolve("www/course/2027")));
        tab.load(address);
        assertThat(tab.eval("document.title")).isEqualTo(ReleasedSite.TITLE);
        publishTalk(120);
        server.advanceDate();
        tab.reload();
        tab.settle();
        assertThat(tab.eval("document.title")).isNotEqualTo(ReleasedSite.TITLE);
        assertTalk(120);
    }
}
