package dev.afterglow.labs.shadowvolumes;

import dev.afterglow.io.Progress;
import dev.afterglow.lab.Host;
import dev.afterglow.model.Model;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.scenery.models.BuiltInModel;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.UserModels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides who is on stage: the user's models while there are any, else a built-in cast, made on first use. */
final class Casts {
    /** Of the time that loading takes. The rest goes to adjacency and volume meshes. */
    private static final float READING_SHARE = 0.7f;

    private final Gpu gpu;
    private final Quality quality;
    private final Host host;
    private final ModelShelf shelf;
    private final Map<ShadowVolumeScreen.Scene, Cast> builtIn = new EnumMap<>(ShadowVolumeScreen.Scene.class);
    private final Map<BuiltInModel, Prop.Shape> shapes = new EnumMap<>(BuiltInModel.class);
    private @Nullable Guests guests;

    /** The user's models, in a scope that ends when others replace them. */
    private record Guests(Gpu scope, Cast cast) {}

    Casts(Gpu gpu, Quality quality, Host host) {
        this.gpu = gpu;
        this.quality = quality;
        this.host = host;
        shelf = new ModelShelf(gpu, quality, host.pictures());
    }

    Cast get(ShadowVolumeScreen.Scene scene) {
        if (guests != null) {
            return guests.cast;
        }
        Cast cast = builtIn.get(scene);
        if (cast == null) {
            cast = switch (scene) {
                case CHESS -> new ChessCast(this::shape, this::shape);
                case CIRCLE -> new CircleCast(this::shape);
                case CLASSIC -> new ClassicCast(this::shape);
            };
            builtIn.put(scene, cast);
        }
        return cast;
    }

    /** Does all but the upload on the calling thread. No files at all bring the built-in casts back. */
    Runnable load(List<Path> files, Progress progress) {
        return UserModels.load(files, host.pictures(), progress.part(0, READING_SHARE), host::notice, models -> {
            List<UserCast.Prepared> prepared = new ArrayList<>();
            for (Model model : models) {
                prepared.add(UserCast.Prepared.of(model));
                progress.part(READING_SHARE, 1).report((float) prepared.size() / models.size());
            }
            return () -> replace(prepared.isEmpty() ? null : upload(prepared));
        });
    }

    private Prop.Shape shape(BuiltInModel which) {
        return shapes.computeIfAbsent(which, key -> Prop.Shape.of(gpu, shelf.get(key)));
    }

    private Prop.Shape shape(Model model) {
        return Prop.Shape.of(gpu, shelf.upload(model));
    }

    private Guests upload(List<UserCast.Prepared> models) {
        return gpu.inScope(scope ->
                new Guests(scope, new UserCast(scope, new ModelShelf(scope, quality, host.pictures()), models)));
    }

    private void replace(@Nullable Guests next) {
        if (guests != null) {
            guests.scope.dispose();
        }
        guests = next;
    }
}
