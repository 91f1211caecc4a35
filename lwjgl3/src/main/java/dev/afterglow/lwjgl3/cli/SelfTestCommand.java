package dev.afterglow.lwjgl3.cli;

import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Lab;
import dev.afterglow.labs.Labs;
import dev.afterglow.lwjgl3.folder.OwnedFolder;
import dev.afterglow.lwjgl3.window.Size;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.selftest.Finding;
import dev.afterglow.selftest.LabFindings;
import dev.afterglow.selftest.ReportPage;
import dev.afterglow.selftest.SelfTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "selftest",
        description = "Tests whether this machine draws everything right. Nothing is sent anywhere.")
final class SelfTestCommand extends JsonCommand {
    private static final String PAGE = "index.html";
    private static final String DATA = "selftest.json";

    @Parameters(paramLabel = "LAB", description = "The labs to run (all).")
    private List<String> labs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write a report, with the pictures that differ. An earlier report there is replaced.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Also replace files in DIR that Afterglow did not write.")
    private boolean force;

    @Override
    public void run() {
        List<Lab> chosen = labs.isEmpty()
                ? Labs.CATALOGUE.labs()
                : labs.stream().map(Labs.CATALOGUE::find).distinct().toList();
        OwnedFolder folder = output == null
                ? null
                : new OwnedFolder(
                        output,
                        "afterglow-selftest.txt",
                        place -> List.of(),
                        options().inputs());
        if (folder != null) {
            folder.check(force, List.of(PAGE, DATA));
        }
        options().offscreen(host -> {
            SelfTest.Timing usual = SelfTest.Timing.usualFor(host.gpu());
            SelfTest test = new SelfTest(host.gpu(), host.pictures(), chosen, timing(usual));
            try (ConsoleProgress progress = new ConsoleProgress(test.steps())) {
                while (!test.isDone()) {
                    test.step();
                    progress.done(test.stepsDone());
                }
            }
            if (json) {
                System.out.println(jsonOf(test));
            } else {
                print(test);
            }
            if (folder != null) {
                folder.write(force, draft -> draft.writeAll(place -> write(test, host.pictures(), place)));
            }
            conclude(test);
        });
    }

    private SelfTest.Timing timing(SelfTest.Timing usual) {
        Size size = options().givenSize().orElse(new Size(usual.width(), usual.height()));
        QualityChoice quality = options().givenQuality().orElse(QualityChoice.AUTO);
        return new SelfTest.Timing(size.width(), size.height(), quality.tierOr(usual.quality()));
    }

    private void print(SelfTest test) {
        Language language = options().language();
        test.facts().forEach((title, value) -> System.out.println(title.in(language) + ": " + value));
        System.out.println();
        test.checks().forEach(this::print);
        System.out.println();
        System.out.println(test.timing().description().in(language));
        for (LabFindings lab : test.labs()) {
            int all = lab.findings().size();
            Double ms = lab.frameMs();
            row(
                    lab.failures().isEmpty(),
                    lab.lab().id(),
                    String.format(
                            "%8s %12s",
                            Message.of("selftest.right", all - lab.failures().size(), all)
                                    .in(language),
                            ms == null
                                    ? ""
                                    : Message.of("selftest.ms", String.format(Locale.ROOT, "%.1f", ms))
                                            .in(language)));
            lab.failures()
                    .forEach(failure -> System.out.println(
                            "        " + failure.id() + ": " + failure.message().in(language)));
        }
        System.out.println();
    }

    private void print(Finding check) {
        row(check.passed(), check.id(), check.message().in(options().language()));
    }

    private static void row(boolean passed, String id, String words) {
        System.out.println(String.format("%-6s  %-20s  %s", passed ? "ok" : "FAILED", id, words)
                .stripTrailing());
    }

    private void conclude(SelfTest test) {
        boolean passed = test.failed().isEmpty();
        if (!json && passed) {
            System.out.println(test.verdict().in(options().language()));
        }
        if (!json && output != null) {
            System.out.println(output.resolve(PAGE).toAbsolutePath());
        } else if (!json && test.findings().stream().anyMatch(finding -> finding.evidence() != null)) {
            System.out.println(Message.of("selftest.see-pictures").in(options().language()));
        }
        if (!passed) {
            throw UserError.of(test.verdict().key(), test.verdict().arguments().toArray());
        }
    }

    private void write(SelfTest test, PictureCodec codec, Path folder) throws IOException {
        String system = System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", Java "
                + Runtime.version().feature();
        String page = ReportPage.of(test, system, options().language(), (picture, name) -> {
            codec.write(picture, folder.resolve(name));
            return name;
        });
        Files.writeString(folder.resolve(PAGE), page);
        Files.writeString(folder.resolve(DATA), jsonOf(test) + "\n");
    }

    private String jsonOf(SelfTest test) {
        List<Map<String, @Nullable Object>> results = test.findings().stream()
                .map(finding -> JsonText.object(
                        "id", finding.id(),
                        "passed", finding.passed(),
                        "message", finding.message().in(options().language())))
                .toList();
        List<Map<String, @Nullable Object>> times = test.labs().stream()
                .map(lab -> JsonText.object("id", lab.lab().id(), "frameMs", lab.frameMs()))
                .toList();
        return JsonText.of(
                JsonText.object("renderer", test.capabilities().renderer(), "results", results, "labs", times));
    }
}
