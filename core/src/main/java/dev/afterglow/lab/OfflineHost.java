package dev.afterglow.lab;

import dev.afterglow.io.Message;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.io.Progress;
import dev.afterglow.render.Gpu;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** The host that does work at once and throws its failures: for files, and for a show, which loads ahead. */
public record OfflineHost(Gpu gpu, PictureCodec pictures, Consumer<Message> notices, boolean isLive) implements Host {
    /** For pictures that go to files. */
    public OfflineHost(Gpu gpu, PictureCodec pictures, Consumer<Message> notices) {
        this(gpu, pictures, notices, false);
    }

    @Override
    public void background(Message label, Job job) {
        job.run(Progress.NONE).run();
    }

    @Override
    public void sliced(Message label, Function<Gpu, Slices> work) {
        Gpu scope = gpu.scope();
        try {
            Slices slices = work.apply(scope);
            float done = 0;
            while (done < 1) {
                done = slices.next();
            }
        } finally {
            scope.dispose();
        }
    }

    @Override
    public void notice(Message message) {
        notices.accept(message);
    }

    @Override
    public void chooseSaveFile(String suggestedName, Consumer<Path> chosen) {
        chosen.accept(Path.of(suggestedName));
    }
}
