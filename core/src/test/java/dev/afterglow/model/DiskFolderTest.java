package dev.afterglow.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.afterglow.io.Progress;
import dev.afterglow.model.gltf.GltfReaderTest;
import dev.afterglow.model.obj.ObjReaderTest;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskFolderTest {
    @TempDir
    Path outside;

    private Path root;

    @BeforeEach
    void makeFolder() throws IOException {
        root = Files.createDirectory(outside.resolve("model")).toRealPath();
        for (String name : List.of(
                "wood.png",
                "maps/wood.png",
                "maps/deep/Bark.JPG",
                "longtexture.jpeg",
                "my old bricks.tga",
                "a.png",
                "z/a.png")) {
            put(name, name);
        }
    }

    private Path put(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    private String find(String reference) {
        byte[] bytes = new DiskFolder(root).find(reference);
        return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "WOOD.PNG, wood.png",
        ".\\Maps\\wood.png, maps/wood.png",
        "C:\\Users\\me\\maps\\WOOD.png, maps/wood.png",
        "../textures/wood.png, wood.png",
        "bark.jpg, maps/deep/Bark.JPG",
        "LONGTEXT.JPG, longtexture.jpeg",
        "LONGTE~1.JPE, longtexture.jpeg",
        "longtexture., longtexture.jpeg",
        "MYOLDB~2.TGA, my old bricks.tga",
        "LONGTEXT.PNG,",
        "LONG.JPG,",
        "maps,",
        "/,"
    })
    void findsFilesHoweverTheyAreSpelt(String reference, String found) {
        assertThat(find(reference)).isEqualTo(found);
    }

    @Test
    void findsNamesInACyrillicCodePage() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are not Unicode in this locale");
        put("дуб.png", "oak");
        assertThat(find(new String("ДУБ.PNG".getBytes("windows-1251"), StandardCharsets.ISO_8859_1)))
                .isEqualTo("oak");
    }

    @Test
    void neverLeavesTheFolder() throws IOException {
        Path other = Files.writeString(outside.resolve("other.png"), "other");
        assertThat(find("../other.png")).isNull();
        assertThat(find(other.toString())).isNull();
        assertThat(find(other.toUri().toString())).isNull();
        assumeTrue(File.separatorChar == '/', "links need privileges on Windows");
        Files.createSymbolicLink(root.resolve("link.png"), other);
        Files.createSymbolicLink(root.resolve("up"), outside);
        Files.createSymbolicLink(root.resolve("alias.png"), root.resolve("a.png"));
        assertThat(find("link.png")).isNull();
        assertThat(find("up/other.png")).isNull();
        assertThat(find("alias.png")).isEqualTo("a.png");
    }

    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void fetchesNothingFromAUrl() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/remote.png";
            Path gltf = put("a.gltf", GltfReaderTest.TEXTURED.replace("my%20dents.png", url));
            put("a.mtl", "newmtl a\nmap_Kd " + url);
            Path obj = put("a.obj", "mtllib a.mtl\nusemtl a\n" + ObjReaderTest.ARROW);
            for (Path file : List.of(gltf, obj)) {
                assertThat(ModelReader.read(file, Samples.CODEC, Progress.NONE).missingTextures())
                        .containsExactly(url);
            }
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void refusesFilesThatCannotBeModels() throws IOException {
        Path huge = root.resolve("huge.obj");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(ModelReader.MOST_BYTES + 1L);
        }
        Samples.assertRefused(() -> ModelReader.read(huge, Samples.CODEC, Progress.NONE), "huge.obj", "256 MB");
        Samples.assertRefused(() -> ModelReader.read(root, Samples.CODEC, Progress.NONE), "folder");
        Samples.assertRefused(
                () -> ModelReader.read(root.resolve("gone.3ds"), Samples.CODEC, Progress.NONE), "no such file");
    }
}
