package dev.afterglow.lwjgl3.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.afterglow.effects.filter.UserShader;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.exercise.PrivateFiles;
import dev.afterglow.io.Drafts;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lwjgl3.folder.Inputs;
import dev.afterglow.lwjgl3.site.PreviewServer;
import dev.afterglow.lwjgl3.site.Site;
import dev.afterglow.param.IntParam;
import dev.afterglow.render.ShaderFiles;
import dev.afterglow.show.Show;
import dev.afterglow.show.ShowFile;
import dev.afterglow.show.ShowWarnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "web", description = "Writes the browser build as a static site, or previews it.")
final class WebCommand extends Subcommand {
    private static final IntParam PORT = new IntParam("--port", 0, 0, 65_535);

    @Parameters(
            paramLabel = "SHOW",
            arity = "0..1",
            description = "A file or a built-in show, which the site opens on.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for index.html and all that it needs. An earlier site there is replaced.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Also replace files in DIR that Afterglow did not write.")
    private boolean force;

    @Option(names = "--no-notes", description = "Leave out the speaker's notes, and the show file's comments.")
    private boolean noNotes;

    @Option(names = "--serve", description = "Serve it on 127.0.0.1 until Ctrl+C.")
    private boolean serve;

    @Option(names = "--port", paramLabel = "N", description = "The port for --serve (any that is free).")
    private @Nullable String port;

    @Override
    public void run() {
        if (!serve && (output == null || port != null)) {
            throw UserError.wrongCall("window.web-options");
        }
        int number = port == null ? 0 : PORT.parse(port);
        Path named = file;
        Path absolute = named == null || ShowFile.isBuiltIn(named) ? null : named.toAbsolutePath();
        Show show = absolute == null ? null : show(absolute);
        if (show != null) {
            ShowWarnings.of(show).forEach(options()::warn);
            show.steps().stream()
                    .flatMap(step -> step.setup().files().getOrDefault(FileKind.SHADER, List.of()).stream())
                    .forEach(shader -> UserShader.checkFilter(shader.toString(), ShaderFiles.read(shader)));
        }
        Path folder = output != null ? output : temporary();
        Inputs inputs = show == null
                ? options().inputs()
                : options().inputs().add(absolute).add(show);
        Map<String, byte[]> course = course(folder);
        Site.folder(folder, inputs).write(force, draft -> {
            Site site = new Site(draft, options().shaders(), !noNotes);
            if (show != null) {
                site.carry(show, Objects.requireNonNull(absolute), options()::warn);
            } else if (named != null) {
                site.open(named.toString().toLowerCase(Locale.ROOT));
            }
            site.add(course);
            site.finish();
        });
        if (!noNotes && named != null && hasNotes(show != null ? show : show(named))) {
            options().warn(Message.of("handout.site-has-notes"));
        }
        if (!serve) {
            System.out.println(folder.resolve("index.html").toAbsolutePath());
            return;
        }
        try (PreviewServer server = new PreviewServer(folder, number)) {
            System.out.println(server.address());
            new Semaphore(0).acquireUninterruptibly();
        }
    }

    /** Returns the assets for the teacher's exercises. Only a site that has some needs GL to be published. */
    private Map<String, byte[]> course(Path site) {
        Map<String, byte[]> assets = new TreeMap<>();
        if (options().exerciseFolder().isPresent()) {
            Exercises exercises = options().exercisesWithFaults();
            exercises.teachers().forEach(exercise -> PrivateFiles.refuseInside(site, exercise));
            options().offscreen(host -> {
                CourseCheck.require(CourseCheck.faults(exercises, host), options()::warn);
                assets.putAll(Site.publish(exercises.teachers(), host));
            });
        }
        return assets;
    }

    private static Path temporary() {
        try {
            Path folder = Files.createTempDirectory("afterglow-site");
            Drafts.register(() -> new FileHandle(folder.toFile()).deleteDirectory());
            return folder;
        } catch (IOException e) {
            throw UserError.writing(System.getProperty("java.io.tmpdir"), e);
        }
    }
}
