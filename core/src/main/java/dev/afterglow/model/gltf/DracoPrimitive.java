package dev.afterglow.model.gltf;

import java.util.HashMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.Map;
import dev.afterglow.model.ModelReader;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import com.openize.drako.DataType;
import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DrakoException;
import com.openize.drako.PointAttribute;

/** A primitive that KHR_draco_mesh_compression has packed, as accessors. */
final class DracoPrimitive {
    /** By Draco's number for each. */
    private static final Map<Integer, Integer> TYPES = Map.of(DataType.INT8, Accessor.BYTE, DataType.UINT8, Accessor.UNSIGNED_BYTE, DataType.INT16, Accessor.SHORT,
            DataType.UINT16, Accessor.UNSIGNED_SHORT, DataType.UINT32, Accessor.UNSIGNED_INT, DataType.FLOAT32, Accessor.FLOAT);

    private static final int HEADER_BYTES = 11;
    private static final int EDGEBREAKER = 1;

    private final GltfFile file;
    private final JsonPart primitive;
    private final DracoMesh mesh;
    /** Kept for the further instances of the mesh. */
    private final Map<String, Accessor> attributes = new HashMap<>();

    private @Nullable Accessor indices;

    DracoPrimitive(GltfFile file, JsonPart primitive) {
        this.file = file;
        this.primitive = primitive;
        byte[] bytes = file.bytes(primitive.extension(GltfFile.DRACO).at("bufferView"));
        checkCounts(bytes, primitive.at("indices").exists() ? file.count(primitive.at("indices")) : 3 * ModelReader.MOST_TRIANGLES);
        try {
            mesh = (DracoMesh) Objects.requireNonNull(Draco.decode(bytes));
        } catch (DrakoException | RuntimeException | OutOfMemoryError e) {
            throw damaged(e);
        }
    }

    Accessor indices() {
        if (indices == null) {
            indices = copyIndices();
        }
        return indices;
    }

    private Accessor copyIndices() {
        int count = 3 * mesh.getNumFaces();
        ByteBuffer data = ByteBuffer.allocate(file.reserve(4L * count)).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < count; corner++) {
            data.putInt(4 * corner, mesh.readCorner(corner));
        }
        return new Accessor(data, 0, 4, Accessor.UNSIGNED_INT, 1, count, false);
    }

    /** One that is not packed comes from the file's own buffers. */
    @Nullable Accessor attribute(String name) {
        JsonPart id = primitive.extension(GltfFile.DRACO).at("attributes", name);
        JsonPart declared = primitive.at("attributes", name);
        return id.exists() ? attributes.computeIfAbsent(name, unused -> copy(id, declared)) : file.optional(declared);
    }

    private Accessor copy(JsonPart id, JsonPart declared) {
        // Files of older encoders give every attribute the id 0, and mean its place.
        PointAttribute packed = IntStream.range(0, mesh.getNumAttributes()).mapToObj(mesh::attribute)
                .filter(attribute -> attribute.getUniqueId() == id.integer(-1)).findFirst().orElseGet(() -> mesh.attribute(id.integer(-1)));
        int type = TYPES.getOrDefault(packed.getDataType(), -1);
        int size = packed.getComponentsCount() * Accessor.bytesOf(type);
        byte[] values = new byte[file.reserve((long) size * mesh.getNumPoints())];
        for (int point = 0; point < mesh.getNumPoints(); point++) {
            System.arraycopy(packed.getBuffer().getBuffer(), packed.getBytePos(packed.mappedIndex(point)), values, point * size, size);
        }
        return new Accessor(ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN), 0, size, type, packed.getComponentsCount(), mesh.getNumPoints(),
                file.item("accessors", declared.integer(-1)).at("normalized").isTrue());
    }

    /** The decoder allocates for the faces and vertices that a stream claims, so they are held to the file's own count. */
    private static void checkCounts(byte[] bytes, int corners) {
        boolean current = bytes.length > HEADER_BYTES && bytes[5] == 2 && bytes[6] >= 2 && bytes[10] == 0;
        int at = HEADER_BYTES + (current && bytes[8] == EDGEBREAKER ? 1 : 0);
        for (int i = 0; current && i < 2; i++) {
            double count = 0;
            double unit = 1;
            do {
                count += unit * (bytes[at] & 0x7f);
                unit *= 0x80;
            } while (bytes[at++] < 0);
            if (!(count <= Math.max(corners, bytes.length))) {
                throw damaged(null);
            }
        }
    }

    private static IllegalArgumentException damaged(@Nullable Throwable cause) {
        return new IllegalArgumentException("its Draco data cannot be unpacked", cause);
    }
}
