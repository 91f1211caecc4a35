package dev.afterglow.lwjgl3;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3NativesLoader;
import com.badlogic.gdx.utils.SharedLibraryLoader;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Library;
import org.lwjgl.system.Platform;

/** What must be settled before the native libraries load. */
final class Natives {
    private Natives() {}

    static void load() {
        if (Runtime.version().feature() >= 25) {
            // Left alone, LWJGL reaches native memory through sun.misc.Unsafe, of which this Java warns. The jar's
            // manifest exports the JDK's own Unsafe; the foreign-memory API does without, but allocates.
            boolean exported = Object.class.getModule().isExported("jdk.internal.misc", Natives.class.getModule());
            Configuration.MEMORY_BACKEND.set(exported ? "unsafe" : "ffm");
        }
        if (Platform.get() == Platform.MACOSX) {
            // This GLFW hands its calls to the first thread by itself, so no relaunch is needed.
            Lwjgl3ApplicationConfiguration.useGlfwAsync();
        }
        unpack(
                Platform.get() == Platform.WINDOWS
                        ? asciiProperties(
                                System.getProperties(), System.getenv().getOrDefault("ProgramData", "C:\\ProgramData"))
                        : Map.of());
    }

    /** Loads every native library now, with these system properties in force meanwhile. */
    static void unpack(Map<String, String> safe) {
        Map<String, String> before = new HashMap<>();
        safe.forEach((key, value) -> before.put(key, System.setProperty(key, value)));
        try {
            Lwjgl3NativesLoader.load();
            new SharedLibraryLoader().load("gdx-freetype");
            // LWJGL keeps to the folder of its first library.
            Library.initialize();
        } finally {
            before.forEach(System::setProperty);
        }
    }

    /** Libraries are unpacked into a folder named after the user, from which Windows loads them only if it is ASCII. */
    static Map<String, String> asciiProperties(Properties system, String sharedFolder) {
        String user = system.getProperty("user.name", "");
        if (StandardCharsets.US_ASCII.newEncoder().canEncode(user + system.getProperty("java.io.tmpdir", ""))) {
            return Map.of();
        }
        return Map.of(
                "java.io.tmpdir",
                sharedFolder + File.separator + "Afterglow",
                "user.name",
                "user" + Integer.toHexString(user.hashCode()));
    }
}
