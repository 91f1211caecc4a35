package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.UserError;
import dev.afterglow.model.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The page refuses a damaged model in the desktop's words. Some refusals rest on Java's checks for null and for an array's
 * bounds, which the page's compiler rewrites.
 */
@Tag("slow")
class PageRefusalsTest {
    private static final String TRIANGLE = """
            {"asset":{"version":"2.0"},"nodes":[{"mesh":0,"translation":[0,0,0]}],
            "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1}]}],
            "accessors":[{"bufferView":0,"componentType":5126,"count":3,"type":"VEC3"},
              {"bufferView":1,"componentType":5121,"count":3,"type":"SCALAR"}],
            "bufferViews":[{"buffer":0,"byteLength":36},{"buffer":0,"byteOffset":36,"byteLength":3}],
            "buffers":[{"byteLength":39,
              "uri":"data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAAAAEC"}]}
            """;

    /** Returns the triangle's file once for each match, with only that match replaced. */
    private static Stream<String> damaged(String pattern, String replacement) {
        return Pattern.compile(pattern)
                .matcher(TRIANGLE)
                .results()
                .map(match -> TRIANGLE.substring(0, match.start()) + replacement + TRIANGLE.substring(match.end()));
    }

    private static Optional<String> desktopsRefusal(String name, String text) {
        try {
            Samples.read(name, text);
            return Optional.empty();
        } catch (UserError refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    @Test
    void aGltfWithAFieldMissingOrOutOfRangeIsRefusedAsOnTheDesktop(@TempDir Path folder) throws IOException {
        assertThat(desktopsRefusal("whole.gltf", TRIANGLE)).isEmpty();
        List<String> texts = Stream.of(
                        damaged("\"\\w+\":", "\"extras\":"),
                        damaged("(?<=:)\\d+", "77"),
                        damaged("0,0,0", "0"),
                        damaged("VEC3", "SCALAR"))
                .flatMap(kind -> kind)
                .toList();
        List<String> refusals = new ArrayList<>();
        try (PublishedSite site = PublishedSite.write(folder);
                BrowserProcess chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
                Tab tab = new Tab(chromium.protocol, 320, 180)) {
            assertThat(tab.load(site.address("lab=shadow-volumes&paused=1&quality=low")))
                    .isEqualTo("ready");
            for (String text : texts) {
                Path file = Files.writeString(folder.resolve("damaged-" + texts.indexOf(text) + ".gltf"), text);
                desktopsRefusal(file.getFileName().toString(), text).ifPresent(refusal -> {
                    tab.drop(file);
                    Tab.await(refusal, () -> tab.complaints().stream().anyMatch(line -> line.contains(refusal)));
                    refusals.add(refusal);
                });
            }
        }
        assertThat(refusals).anyMatch(refusal -> refusal.contains("a required field is missing"));
    }
}
