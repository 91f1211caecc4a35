package dev.afterglow.show;

import com.badlogic.gdx.utils.JsonWriter;
import dev.afterglow.io.SafeFile;
import dev.afterglow.io.TextFile;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.Setup;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.Param;
import dev.afterglow.param.Params;
import dev.afterglow.param.TextParam;
import dev.afterglow.render.Pose;
import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Appends a step to a show file, and leaves all that is there as it is: comments, encoding and line ends. */
public final class ShowWriter {
    private ShowWriter() {}

    /** Makes the file if it is missing. Writes nothing unless the result loads. Returns the show as it now is. */
    public static Show append(Path file, Setup setup, double time, Catalogue catalogue) {
        TextFile old = Files.exists(file) ? ShowFile.text(file) : TextFile.decode(new byte[0]);
        String text = old.text();
        String addition = (text.isEmpty() || text.endsWith("\n") ? "" : "\n")
                + (text.isBlank() ? "version = " + ShowFile.VERSION + "\ntitle = \"My show\"\n" : "")
                + step(setup, time, file);
        String whole = text + (text.contains("\r\n") ? addition.replace("\n", "\r\n") : addition);
        Show show = ShowFile.parse(whole, file, catalogue);
        byte[] bytes = old.encode(whole);
        ShowFile.checkSize(bytes, file);
        SafeFile.write(file, bytes);
        return show;
    }

    private static String step(Setup setup, double time, Path file) {
        List<String> lines = new ArrayList<>(List.of("", "[[step]]"));
        lines.add("lab = " + quoted(setup.lab().id()));
        lines.add("preset = " + quoted(setup.preset().id()));
        lines.add("caption = \"\"");
        Params preset = setup.lab().values(setup.preset());
        String changed = setup.lab().params().stream()
                .filter(param -> !setup.values().format(param).equals(preset.format(param)))
                .map(param -> param.id() + " = " + value(param, setup.values()))
                .collect(Collectors.joining(", "));
        if (!changed.isEmpty()) {
            lines.add("set = { " + changed + " }");
        }
        setup.files().forEach((kind, paths) -> {
            String names =
                    paths.stream().map(path -> quoted(relative(path, file))).collect(Collectors.joining(", "));
            lines.add(
                    kind == FileKind.MODEL
                            ? "model = [" + names + "]"
                            : "image = " + quoted(relative(paths.get(0), file)));
        });
        Pose pose = setup.pose();
        lines.add("camera = { target = [%s, %s, %s], yaw = %s, pitch = %s, distance = %s, fov = %s }"
                .formatted(
                        Stream.of(pose.x(), pose.y(), pose.z(), pose.yaw(), pose.pitch(), pose.distance(), pose.fov())
                                .map(ShowWriter::rounded)
                                .toArray()));
        lines.add("time = " + rounded(Math.max(0, time)));
        lines.add("seconds = 10");
        return String.join("\n", lines) + "\n";
    }

    private static String value(Param<?, ?> param, Params values) {
        String text = values.format(param);
        return param instanceof ChoiceParam<?> || param instanceof TextParam ? quoted(text) : text;
    }

    /** Absolute only where the two lie on different drives. */
    private static String relative(Path path, Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        Path full = path.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), full.getRoot()) ? folder.relativize(full) : full)
                .toString()
                .replace(File.separatorChar, '/');
    }

    static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A JSON string is a TOML string too. */
    private static String quoted(String text) {
        return JsonWriter.OutputType.json.quoteValue(text);
    }
}
