package dev.afterglow.lwjgl3;

import dev.afterglow.io.Language;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.Preset;
import dev.afterglow.labs.Labs;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the labs with their presets and parameters, and the filters.")
final class ListCommand extends Subcommand {
    @Option(names = "--json", description = "As JSON.")
    private boolean json;

    @Override
    public void run() {
        Language language = options().language();
        if (json) {
            List<?> labs = Labs.CATALOGUE.labs().stream()
                    .map(lab -> JsonText.object(
                            "id", lab.id(),
                            "title", lab.texts(language).get("title"),
                            "presets", lab.presets().stream().map(Preset::id).toList(),
                            "params", describe(lab.params())))
                    .toList();
            System.out.println(JsonText.of(JsonText.object("labs", labs, "filters", List.of())));
            return;
        }
        for (Lab lab : Labs.CATALOGUE.labs()) {
            System.out.println(lab.id() + ": " + lab.texts(language).get("title"));
            System.out.println(
                    "  presets: " + lab.presets().stream().map(Preset::id).collect(Collectors.joining(", ")));
            print(lab.params());
            System.out.println();
        }
    }

    private static void print(List<Param<?, ?>> params) {
        for (Param<?, ?> param : params) {
            System.out.printf("  %-24s %s (%s)%n", param.id(), param.allowed(), param.initialText());
        }
    }

    private static List<?> describe(List<Param<?, ?>> params) {
        return params.stream().map(ListCommand::describe).toList();
    }

    private static Map<String, @Nullable Object> describe(Param<?, ?> param) {
        Object initial = param instanceof ChoiceParam<?> ? param.initialText() : param.initial();
        Map<String, @Nullable Object> fields = JsonText.object(
                "id", param.id(), "type", param.type(), "default", initial, "min", null, "max", null, "choices", null);
        if (param instanceof FloatParam number) {
            fields.putAll(JsonText.object("min", number.min(), "max", number.max()));
        } else if (param instanceof IntParam number) {
            fields.putAll(JsonText.object("min", number.min(), "max", number.max()));
        } else if (param instanceof ChoiceParam<?> choice) {
            fields.put("choices", choice.ids());
        }
        return fields;
    }
}
