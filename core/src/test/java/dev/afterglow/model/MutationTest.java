package dev.afterglow.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.IntArray;
import com.sun.management.ThreadMXBean;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Assets;
import dev.afterglow.io.UserError;
import dev.afterglow.model.gltf.GltfReaderTest;
import dev.afterglow.model.obj.ObjReaderTest;
import dev.afterglow.testing.Mutations;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files either load as sound models or fail with our own error, within memory that their size explains. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class MutationTest {
    /** A face of 8 bytes may become three vertices of 48, in lists that grow by copying. */
    private static final int BYTES_PER_BYTE = 100;

    private static final int FIXED_BYTES = 64 << 10;
    private static final int[] TELLING_NUMBERS = {
        0, 1, 5, 6, 7, 0xffff, 0x7fffffff, 0x80000000, -1, 0x7fc00000, 0x7f800000
    };

    @ParameterizedTest
    @ValueSource(strings = {"king.3ds", "knight.3ds", "knot.3ds", "gear-12.3ds"})
    void ourOwnFiles(String name) {
        byte[] original = Assets.file("models/" + name).readBytes();
        IntArray headers = new IntArray();
        ByteBuffer view = ByteBuffer.wrap(original).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 8 < original.length; at++) {
            int id = view.getShort(at) & 0xffff;
            boolean known = id >> 8 == 0x40 || id >> 8 == 0x41 || id >> 12 == 0xA || id == 0x3D3D || id == 0x4D4D;
            if (known && view.getInt(at + 2) > 6 && view.getInt(at + 2) <= original.length - at) {
                headers.add(at);
            }
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Classes and texts are loaded once, and are no file's doing.
        loads(name, original);
        loads(name, Arrays.copyOf(original, 9));
        Random random = new Random(name.hashCode());
        int loaded = 0;
        for (int round = 0; round < 300; round++) {
            byte[] bytes = mutated(original, headers, random);
            long before = threads.getCurrentThreadAllocatedBytes();
            loaded += loads(name, bytes) ? 1 : 0;
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("bytes allocated in round %d", round)
                    .isLessThan(FIXED_BYTES + (long) BYTES_PER_BYTE * bytes.length);
        }
        assertThat(loaded).as("mutants that load").isBetween(30, 270);
    }

    @Test
    void objAndGltf() {
        Random random = new Random(4);
        String symbols = "0123456789-./ \n\\#\"{}[],:";
        Map<String, String> samples =
                new TreeMap<>(Map.of("a.obj", ObjReaderTest.ARROW, "a.gltf", GltfReaderTest.TEXTURED));
        samples.forEach((name, text) -> {
            int loaded = 0;
            for (int round = 0; round < 1500; round++) {
                byte[] bytes = Samples.utf8(text);
                bytes[random.nextInt(bytes.length)] = (byte) symbols.charAt(random.nextInt(symbols.length()));
                loaded += loads(name, bytes) ? 1 : 0;
            }
            assertThat(loaded).as(name).isBetween(100, 1400);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ascii.ply",
                "binary_big_endian.ply",
                "text.stl",
                "binary.stl",
                "a.zip",
                "ext.glb",
                "khr.glb",
                "edgebreaker.glb",
                "smallest.glb",
                "sequential.glb"
            })
    void theOtherFormats(String name) {
        MeshData ring = Shapes.torus(1, 0.4f, 12, 8);
        String kind = name.substring(0, name.indexOf('.'));
        byte[] original =
                switch (name) {
                    case "ascii.ply", "binary_big_endian.ply" -> ModelFiles.ply(ring, kind);
                    case "text.stl" -> ModelFiles.textStl(ring);
                    case "binary.stl" -> ModelFiles.binaryStl(ring);
                    case "a.zip" -> ModelFiles.zip(Map.of("a.obj", ModelFiles.obj(ring), "a.txt", new byte[9]));
                    default -> ModelFiles.packedKnight(kind);
                };
        // A packed file explains as much memory as what it holds.
        int size = name.endsWith("glb")
                ? Assets.file("models/knight.3ds").readBytes().length
                : name.endsWith("zip") ? ModelFiles.obj(ring).length : original.length;
        int rounds = Integer.getInteger("afterglow.mutations", 150);

        assertThat(Mutations.survivors(
                        original,
                        rounds,
                        FIXED_BYTES + (long) BYTES_PER_BYTE * size,
                        bytes -> assertSound(Samples.read(name, bytes).mesh())))
                .isBetween(rounds / 50, rounds * 9 / 10);
    }

    /** Chance alone would nearly always hit a coordinate, so most changes aim at a chunk's id, length or count. */
    private static byte[] mutated(byte[] original, IntArray headers, Random random) {
        ByteBuffer bytes = ByteBuffer.wrap(original.clone()).order(ByteOrder.LITTLE_ENDIAN);
        int header = headers.get(random.nextInt(headers.size));
        int telling = TELLING_NUMBERS[random.nextInt(TELLING_NUMBERS.length)];
        switch (random.nextInt(7)) {
            case 0 -> bytes.putShort(header, bytes.getShort(headers.get(random.nextInt(headers.size))));
            case 1 -> bytes.putInt(header + 2, telling);
            case 2 -> bytes.putInt(header + 2, bytes.getInt(header + 2) + random.nextInt(41) - 20);
            case 3 -> bytes.putShort(header + 6, (short) telling);
            case 4 -> bytes.putInt(random.nextInt(original.length - 4), telling);
            case 5 -> random.ints(8, 0, original.length).forEach(at -> bytes.put(at, (byte) random.nextInt()));
            default -> {
                int length = 6 + random.nextInt(original.length - 6);
                return Arrays.copyOf(
                        bytes.putInt(2, random.nextBoolean() ? length : original.length)
                                .array(),
                        length);
            }
        }
        return bytes.array();
    }

    private static boolean loads(String name, byte[] bytes) {
        try {
            assertSound(Samples.read(name, bytes).mesh());
            return true;
        } catch (UserError e) {
            assertThat(e.getMessage()).startsWith(name);
            return false;
        }
    }

    private static void assertSound(MeshData mesh) {
        for (float value : mesh.vertices()) {
            if (!Float.isFinite(value)) {
                throw new AssertionError("A vertex holds " + value);
            }
        }
        assertThat(Arrays.stream(mesh.indices()).allMatch(index -> index >= 0 && index < mesh.vertexCount()))
                .isTrue();
    }
}
