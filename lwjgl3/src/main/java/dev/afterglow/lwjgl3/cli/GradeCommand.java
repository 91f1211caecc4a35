package dev.afterglow.lwjgl3.cli;

import dev.afterglow.exercise.AnswerZip;
import dev.afterglow.exercise.Exercise;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.UserError;
import dev.afterglow.lwjgl3.grading.FeedbackFolder;
import dev.afterglow.lwjgl3.grading.Grade.Outcome;
import dev.afterglow.lwjgl3.grading.Gradebook;
import dev.afterglow.lwjgl3.grading.GradebookCsv;
import dev.afterglow.lwjgl3.grading.Grader;
import dev.afterglow.model.ModelFormats;
import dev.afterglow.param.Ids;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Grades a class, and writes a gradebook with a row for each student.")
final class GradeCommand extends JsonCommand {
    /** A spreadsheet refuses a CSV under any of these extensions, or warns that it is damaged. */
    private static final List<String> SPREADSHEETS = List.of("xlsx", "xls", "ods");

    @Parameters(
            paramLabel = "FOLDER|ZIP",
            description = "The download from Moodle or Canvas, or a folder with each student's folder, zip or files.")
    private Path download = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "Where to write the gradebook.")
    private @Nullable Path output;

    @Option(names = "--only", paramLabel = "ID", split = ",", description = "The exercises that were set (all).")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--feedback",
            paramLabel = "DIR",
            description = "Also write each student's verdicts as a file there.")
    private @Nullable Path feedback;

    @Option(names = "--force", description = "Let feedback replace files that Afterglow did not write.")
    private boolean force;

    @Option(
            names = "--semicolons",
            description = "Separate cells with ; as Excel expects where numbers have a decimal comma.")
    private boolean semicolons;

    @Mixin
    private CheckingOptions checking = new CheckingOptions();

    @Override
    public void run() {
        Language language = options().language();
        try (WorkerProcess worker = checking.worker(options())) {
            checkPlaces();
            Exercises exercises = options().exercises();
            List<Exercise> asked = only.isEmpty()
                    ? exercises.all()
                    : only.stream().map(exercises::find).distinct().toList();
            List<Path> outputs = Stream.concat(Stream.ofNullable(output), Stream.ofNullable(feedback))
                    .toList();
            Grader grader = new Grader(download, outputs, exercises.all(), asked, language);
            List<String> students = grader.names();
            FeedbackFolder letters = feedback == null
                    ? null
                    : new FeedbackFolder(feedback, students, options().inputs().add(download), force);
            Gradebook book;
            try (ConsoleProgress progress = new ConsoleProgress(students.size())) {
                progress.done(0);
                book = grader.grade(worker, progress::done);
            }
            if (output != null) {
                SafeFile.write(output, GradebookCsv.of(book, semicolons ? ";" : ",", language));
            }
            if (letters != null) {
                letters.write(book, language);
            }
            report(book);
        }
    }

    /** Throws now for whatever would otherwise fail after the grading, or would replace a student's file. */
    private void checkPlaces() {
        if (output == null && feedback == null && !json) {
            throw UserError.wrongCall("grading.no-output");
        } else if (Files.isRegularFile(download) && !AnswerZip.isNamedZip(download)) {
            throw UserError.wrongCall("grading.single-file", download);
        }
        if (output != null) {
            SafeFile.checkTarget(output);
            if (SPREADSHEETS.contains(ModelFormats.extension(output.toString()))) {
                throw UserError.wrongCall("grading.not-csv", output);
            } else if (isInDownload(output) && !GradebookCsv.isOne(output)) {
                throw UserError.wrongCall("file.is-input", output);
            }
            checkNotLocked(output);
        }
        if (feedback != null && isInDownload(feedback) && !FeedbackFolder.isOne(feedback)) {
            throw UserError.wrongCall("grading.feedback-inside", feedback);
        }
    }

    /** On Windows, a gradebook that is open in Excel cannot be replaced. */
    private static void checkNotLocked(Path file) {
        try {
            if (Files.isWritable(file)) {
                FileChannel.open(file, StandardOpenOption.WRITE).close();
            }
        } catch (IOException e) {
            throw UserError.of("grading.locked", file).because(e);
        }
    }

    /** Whether something exists, and is the download or lies in it. */
    private boolean isInDownload(Path path) {
        try {
            return Files.exists(path)
                    && Files.exists(download)
                    && path.toRealPath().startsWith(download.toRealPath());
        } catch (IOException e) {
            throw UserError.reading(path, e);
        }
    }

    private void report(Gradebook book) {
        if (json) {
            printJson(
                    "exercises",
                    book.exercises().stream().map(Exercise::id).toList(),
                    "students",
                    book.rows().stream().map(this::student).toList());
        } else {
            Message summary = Message.of(
                    "grading.done",
                    book.rows().size(),
                    book.count(Outcome.PASSED),
                    book.count(Outcome.FAILED),
                    book.count(Outcome.NOT_GRADED));
            System.out.println(summary.in(options().language()));
        }
    }

    private Map<String, @Nullable Object> student(Gradebook.Row row) {
        return JsonText.object(
                "student", row.student(),
                "id", row.id().isEmpty() ? null : row.id(),
                "total", row.total(),
                "results", row.marks().stream().map(GradeCommand::result).toList(),
                "remarks", row.remarks(options().language()));
    }

    private static Map<String, @Nullable Object> result(Gradebook.Mark mark) {
        return JsonText.object(
                "exercise", mark.exercise().id(),
                "file", mark.file(),
                "outcome", Ids.of(mark.grade().outcome()),
                "passed", mark.grade().passed(),
                "score", mark.grade().isGraded() ? mark.grade().score() : null,
                "message", mark.grade().message());
    }
}
