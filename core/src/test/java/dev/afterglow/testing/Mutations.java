package dev.afterglow.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.afterglow.io.UserError;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded damage to a file of any format. */
public final class Mutations {
    private static final int[] TELLING_NUMBERS = {
        0, 1, 0x7f, 0xff, 0xffff, 0xffffff, 0x7fffffff, 0x80000000, -1, 0x7fc00000
    };
    private static final int HEADER_BYTES = 200;

    private Mutations() {}

    /**
     * Reads damaged copies. Each must load or fail with our own error, within so many bytes of allocation.
     *
     * @return how many loaded
     */
    public static int survivors(byte[] original, int rounds, long mostBytes, Consumer<byte[]> read) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Classes and texts are loaded once, and are no file's doing.
        read.accept(original);
        Random random = new Random(original.length);
        int loaded = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = mutated(original, random);
            long before = threads.getCurrentThreadAllocatedBytes();
            UserError refusal = null;
            try {
                read.accept(bytes);
                loaded++;
            } catch (UserError e) {
                refusal = e;
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("bytes allocated in round %d", round)
                    .isLessThan(mostBytes);
            for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
                assertThat(cause).as("round %d", round).isNotInstanceOf(OutOfMemoryError.class);
            }
        }
        return loaded;
    }

    /** Half of the changes aim at either end, where headers and directories are. */
    private static byte[] mutated(byte[] original, Random random) {
        ByteBuffer bytes = ByteBuffer.wrap(original.clone())
                .order(random.nextBoolean() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int places = original.length - 4;
        int near = random.nextInt(Math.min(places, HEADER_BYTES));
        int at = random.nextBoolean() ? random.nextInt(places) : random.nextInt(3) > 0 ? near : places - near;
        switch (random.nextInt(7)) {
            case 0, 1 -> bytes.putInt(at, TELLING_NUMBERS[random.nextInt(TELLING_NUMBERS.length)]);
            case 2, 3 -> bytes.put(at, (byte) random.nextInt());
            case 4, 5 -> bytes.put(at, (byte) "0123456789-e".charAt(random.nextInt(12)));
            default -> {
                return Arrays.copyOf(original, at);
            }
        }
        return bytes.array();
    }
}
