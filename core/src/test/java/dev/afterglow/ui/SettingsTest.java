package dev.afterglow.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.render.QualityChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    private final List<Message> problems = new ArrayList<>();

    @Test
    void versionOneOpensWholeAndUnknownKeysSurviveAChange() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p"), "version=1\nlanguage=ru\nquality=low\npanel=false\nlater=kept\n");
        new Settings(file, problems::add).set(Settings.PANEL, true);
        Settings again = new Settings(file, problems::add);
        assertThat(List.<Object>of(
                        again.get(Settings.LANGUAGE), again.get(Settings.QUALITY), again.get(Settings.PANEL)))
                .containsExactly(Language.RU, QualityChoice.LOW, true);
        assertThat(file).content().contains("later=kept");
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\0\1\2 junk", "version=1\nquality=ultra", "version=1\nlanguage=\\uZZ"})
    void aDamagedFileIsReportedAndKept(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("p"), text);
        Settings settings = new Settings(file, problems::add);
        assertThat(settings.get(Settings.QUALITY)).isEqualTo(QualityChoice.AUTO);
        settings.set(Settings.PANEL, false);
        assertThat(folder.resolve("p.damaged")).hasContent(text);
        assertThat(new Settings(file, problems::add).get(Settings.PANEL)).isFalse();
        assertThat(problems).singleElement().asString().contains("damaged");
    }

    @Test
    void anOptionOfTheCommandLineIsNotStored() {
        Path file = folder.resolve("new/p");
        Settings settings = new Settings(file, problems::add);
        settings.override(Settings.QUALITY, QualityChoice.LOW);
        settings.set(Settings.PANEL, false);
        assertThat(new Settings(file, problems::add).get(Settings.QUALITY)).isEqualTo(QualityChoice.AUTO);
    }
}
