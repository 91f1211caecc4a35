package dev.afterglow.model.gltf;

import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.SerializationException;
import dev.afterglow.io.TextFile;
import dev.afterglow.io.UserError;
import dev.afterglow.model.Folder;
import dev.afterglow.model.ModelBuilder;
import dev.afterglow.model.ModelLimits;
import dev.afterglow.param.Ids;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A glTF 2 file with its buffers. Nothing is ever downloaded: all data comes from the model's folder. */
final class GltfFile {
    static final String DRACO = "KHR_draco_mesh_compression";

    private static final List<String> MESHOPT = List.of("EXT_meshopt_compression", "KHR_meshopt_compression");
    private static final Map<String, Integer> COMPONENTS =
            Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    /** "glTF", little-endian. */
    private static final int BINARY_MAGIC = 0x46546C67;

    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    /** Extensions that are drawn, or that change nothing in a picture of the default scene. */
    private static final Set<String> HONOURED = Set.of(
            DRACO,
            MESHOPT.get(0),
            MESHOPT.get(1),
            "KHR_mesh_quantization",
            "KHR_texture_transform",
            "KHR_materials_unlit",
            "KHR_node_visibility",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_transmission",
            "KHR_materials_emissive_strength",
            "EXT_texture_webp",
            "EXT_texture_avif",
            "EXT_mesh_gpu_instancing",
            "KHR_materials_variants",
            "FB_ngon_encoding",
            "KHR_xmp",
            "KHR_xmp_json_ld");

    /** Extensions that do not affect shapes. A file opens without them, even if it says that it requires them. */
    private static final Pattern DISPENSABLE = Pattern.compile("\\w+_(materials|lights|texture|animation)_.*");

    final JsonPart json;

    private final ModelBuilder model;
    private final Map<String, JsonPart> lists = new HashMap<>();
    private final Map<Integer, byte[]> buffers = new HashMap<>();
    private final Map<Integer, ByteBuffer> views = new HashMap<>();
    private final Map<Integer, Accessor> accessors = new HashMap<>();
    private byte @Nullable [] binary;
    private long unpacked;

    GltfFile(byte[] bytes, ModelBuilder model) {
        this.model = model;
        json = parse(text(bytes));
        if (!json.at("asset", "version").text("").startsWith("2")) {
            throw model.error("gltf-version");
        }
        List<String> lacking = lacking("extensionsRequired")
                .filter(name -> !DISPENSABLE.matcher(name).matches())
                .toList();
        if (!lacking.isEmpty()) {
            throw model.error("gltf-extension", String.join(", ", lacking));
        }
        // assimp gives every material a volume. It is worth naming only with transmission, without which it is
        // invisible.
        boolean transmits =
                list("extensionsUsed").stream().anyMatch(name -> name.text("").equals("KHR_materials_transmission"));
        Stream.concat(lacking("extensionsUsed"), lacking("extensionsRequired"))
                .filter(name -> transmits || !name.equals("KHR_materials_volume"))
                .forEach(name -> model.ignore("named", Ids.shortened(name)));
    }

    List<JsonPart> list(String kind) {
        return lists.computeIfAbsent(kind, name -> json.at(name)).items();
    }

    /** @param kind the list's name in the file */
    JsonPart item(String kind, int index) {
        if (index < 0 || index >= list(kind).size()) {
            throw model.error("gltf-reference", kind + "[" + index + "]");
        }
        return list(kind).get(index);
    }

    /** Returns the number of an accessor's elements, without reading any buffer. */
    int count(JsonPart accessor) {
        return item("accessors", accessor.integer(-1)).at("count").integer(0);
    }

    /** Returns the accessor with this index, or null if the file gives no index. */
    @Nullable
    Accessor optional(JsonPart index) {
        return index.exists() ? accessor(index) : null;
    }

    Accessor accessor(JsonPart index) {
        return accessors.computeIfAbsent(index.integer(-1), number -> read(item("accessors", number)));
    }

    byte[] bytes(JsonPart view) {
        ByteBuffer data = view(view);
        byte[] bytes = new byte[data.limit()];
        data.get(0, bytes);
        return bytes;
    }

    /**
     * Returns the data of a data URI, or the contents of the file that any other URI names, or null if it is missing.
     */
    static byte @Nullable [] resolve(String uri, Folder folder) {
        if (isInline(uri)) {
            return Base64.getDecoder()
                    .decode(uri.substring(uri.indexOf(',') + 1)
                            .replace("\n", "")
                            .replace("\r", "")
                            .replace(" ", ""));
        }
        // Not every exporter escapes its file names, so a percent sign may be a literal one.
        String escaped = uri.replace("+", "%2B").replaceAll("%(?![0-9a-fA-F]{2})", "%25");
        byte[] bytes = folder.find(URLDecoder.decode(escaped, StandardCharsets.UTF_8));
        return bytes != null ? bytes : folder.find(uri);
    }

    static boolean isInline(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    /**
     * Accounts for memory that is about to be allocated for unpacked data, and refuses the file if the total is too
     * much.
     */
    int reserve(long bytes) {
        unpacked += bytes;
        if (bytes < 0 || unpacked > ModelLimits.MOST_BYTES) {
            throw model.error("too-large", ModelLimits.MOST_BYTES >> 20);
        }
        return (int) bytes;
    }

    private Stream<String> lacking(String list) {
        return list(list).stream().map(name -> name.text("")).filter(name -> !HONOURED.contains(name));
    }

    private Accessor read(JsonPart accessor) {
        int type = accessor.at("componentType").integer(-1);
        int count = accessor.at("count").integer(-1);
        int components = COMPONENTS.getOrDefault(accessor.at("type").text(""), 0);
        int size = components * Accessor.bytesOf(type);
        boolean normalized = accessor.at("normalized").isTrue();
        JsonPart sparse = accessor.at("sparse");
        Accessor stored =
                accessor.at("bufferView").exists() ? view(accessor, type, components, count, normalized) : null;
        if (stored != null && !sparse.exists()) {
            return stored;
        }
        byte[] dense = new byte[reserve((long) count * Math.max(1, size))];
        if (stored != null) {
            for (int i = 0; i < count; i++) {
                stored.data().get(stored.start() + i * stored.stride(), dense, i * size, size);
            }
        }
        if (sparse.exists()) {
            int changed = sparse.at("count").integer(-1);
            Accessor places = view(
                    sparse.at("indices"), sparse.at("indices", "componentType").integer(-1), 1, changed, false);
            Accessor values = view(sparse.at("values"), type, components, changed, normalized);
            for (int i = 0; i < changed; i++) {
                values.data().get(values.start() + i * size, dense, places.integer(i, 0) * size, size);
            }
        }
        return new Accessor(littleEndian(dense), 0, size, type, components, count, normalized);
    }

    private Accessor view(JsonPart user, int type, int components, int count, boolean normalized) {
        ByteBuffer data = view(user.at("bufferView"));
        int size = components * Accessor.bytesOf(type);
        int stride = Math.max(
                size,
                item("bufferViews", user.at("bufferView").integer(-1))
                        .at("byteStride")
                        .integer(0));
        int start = user.at("byteOffset").integer(0);
        if (size == 0 || count < 0 || start < 0 || start + (count - 1L) * stride + size > data.limit()) {
            throw new IllegalArgumentException("an accessor does not fit its bufferView");
        }
        return new Accessor(data, start, stride, type, components, count, normalized);
    }

    private ByteBuffer view(JsonPart index) {
        return views.computeIfAbsent(index.integer(-1), number -> {
            JsonPart view = item("bufferViews", number);
            JsonPart packed = MESHOPT.stream()
                    .map(view::extension)
                    .filter(JsonPart::exists)
                    .findFirst()
                    .orElse(JsonPart.MISSING);
            if (!packed.exists()) {
                return range(view);
            }
            int stride = packed.at("byteStride").integer(0);
            long size = (long) packed.at("count").integer(-1) * stride;
            if (size > (long) Meshopt.BEST_RATIO * range(packed).limit()) {
                throw new IllegalArgumentException("a meshopt stream is too short for its count");
            }
            ByteBuffer out = littleEndian(new byte[reserve(size)]);
            Meshopt.decode(range(packed), packed.at("mode").text(""), stride, out);
            MeshoptFilters.apply(packed.at("filter").text("NONE"), stride, out);
            return out;
        });
    }

    private ByteBuffer range(JsonPart view) {
        byte[] buffer = buffers.computeIfAbsent(view.at("buffer").integer(-1), index -> load(item("buffers", index)));
        return ByteBuffer.wrap(
                        buffer,
                        view.at("byteOffset").integer(0),
                        view.at("byteLength").integer(-1))
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private byte[] load(JsonPart buffer) {
        String uri = buffer.at("uri").text("");
        if (uri.isEmpty() && binary == null) {
            throw new IllegalArgumentException("a buffer has neither a uri nor a binary chunk");
        }
        String name = uri.isEmpty() || isInline(uri) ? model.name : uri;
        byte[] bytes = uri.isEmpty() ? binary : resolve(uri, model.folder);
        if (bytes == null) {
            throw model.error("gltf-buffer", Ids.shortened(name));
        }
        int length = buffer.at("byteLength").integer(0);
        if (bytes.length < length) {
            throw UserError.of("model.truncated", name, String.valueOf(bytes.length), String.valueOf(length));
        }
        return bytes;
    }

    /** Returns the JSON of a text or a binary file. A binary file's second chunk is kept as its built-in buffer. */
    private String text(byte[] bytes) {
        ByteBuffer file = littleEndian(bytes);
        if (bytes.length < HEADER_BYTES || file.getInt(0) != BINARY_MAGIC) {
            return TextFile.decode(bytes).text();
        } else if (file.getInt(4) != 2) {
            throw model.error("gltf-version");
        }
        long length = file.getInt(8) & 0xffffffffL;
        if (length > bytes.length) {
            throw model.error("truncated", String.valueOf(bytes.length), String.valueOf(length));
        }
        int start = HEADER_BYTES + CHUNK_HEADER_BYTES;
        String text = new String(bytes, start, file.getInt(HEADER_BYTES), StandardCharsets.UTF_8);
        int next = start + file.getInt(HEADER_BYTES) + CHUNK_HEADER_BYTES;
        if (next <= length) {
            binary = Arrays.copyOfRange(bytes, next, (int) length);
        }
        return text.replace('\0', ' ');
    }

    private JsonPart parse(String text) {
        if (!text.stripLeading().startsWith("{")) {
            throw model.error("not-gltf");
        }
        try {
            return new JsonPart(new JsonReader().parse(text));
        } catch (SerializationException e) {
            Matcher line = Pattern.compile("on line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw model.error(
                            "gltf-json",
                            line.find()
                                    ? line.group(1)
                                    : String.valueOf(text.lines().count()))
                    .because(e);
        }
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
