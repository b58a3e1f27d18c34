package org.champ.io.internal.format.hdf5;

import com.google.common.primitives.Bytes;
import io.jhdf.GlobalHeap;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.NumberType;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Shape;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.text.Text;

/** Turns datasets into variables. */
final class Datasets {
    private static final int BYTES_PER_STRING = 100;

    private Datasets() {}

    /** The variable of a dataset. MATLAB stores its arrays with their axes reversed, which makes them column-major. */
    static Variable variable(Dataset dataset, Place place, boolean reversed) {
        int rank = dataset.getDimensionsAsLong().length;
        if (rank > Shape.MAX_RANK) {
            return Variable.Unreadable.ofRank(place, rank);
        }
        Shape shape = shape(dataset, place, reversed);
        DataType stored = dataset.getDataType();
        if (stored instanceof StringData || (stored instanceof VariableLength text && text.isVariableLengthString())) {
            return new Variable.Texts(
                    place, shape, () -> Hdf5File.guarded(place, () -> strings((DatasetBase) dataset, place)));
        }
        DataType plain = stored instanceof EnumDataType enumeration ? enumeration.getBaseType() : stored;
        Optional<NumberType> type = numberType(plain);
        if (type.isEmpty()) {
            return new Variable.Unreadable(
                    place, "an array of records, complex numbers or another type that is not read");
        }
        return new NumberArray(
                place,
                shape,
                false,
                new Tiles((DatasetBase) dataset, place, shape, type.get(), ((OrderedDataType) plain).getByteOrder()));
    }

    /** The member of this name, if it is a dataset of real numbers. */
    static Optional<NumberArray> numbers(Group group, String name, Place place, boolean reversed) {
        return Hdf5File.member(group, name).orElse(null) instanceof Dataset dataset
                        && variable(dataset, place, reversed) instanceof NumberArray numbers
                ? Optional.of(numbers)
                : Optional.empty();
    }

    static Shape shape(Dataset dataset, Place place, boolean reversed) {
        long[] stored = dataset.getDimensionsAsLong();
        long[] dimensions = IntStream.range(0, stored.length)
                .mapToLong(axis -> stored[reversed ? stored.length - 1 - axis : axis])
                .toArray();
        return stored.length == 0 && dataset.isEmpty() ? Shape.vector(0) : Shape.of(dimensions, reversed, place);
    }

    /** Whether a dataset holds integers of 64 bits, which a double may not hold exactly. */
    static boolean isLong(Dataset dataset) {
        return dataset.getDataType() instanceof FixedPoint integer && integer.getSize() == Long.BYTES;
    }

    /** A dataset of integers as their digits, however large. */
    static Variable digits(Dataset dataset, Place place) {
        Shape shape = shape(dataset, place, false);
        return new Variable.Texts(
                place,
                shape,
                () -> Hdf5File.guarded(place, () -> {
                    int count = place.limit(shape.count(), BYTES_PER_STRING);
                    Object values = dataset.getDataFlat();
                    return IntStream.range(0, count)
                            .mapToObj(index -> String.valueOf(Array.get(values, index)))
                            .toList();
                }));
    }

    /** Decodes the bytes here, since many programs declare ASCII and store UTF-8. */
    private static List<String> strings(DatasetBase dataset, Place place) {
        int width = dataset.getDataType().getSize();
        int count = place.limit(shape(dataset, place, false).count(), BYTES_PER_STRING);
        if (count == 0) {
            return List.of();
        }
        place.limit((long) count * width, 2);
        ByteBuffer data = dataset.getDataBuffer();
        HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
        Map<Long, GlobalHeap> heaps = new HashMap<>();
        return IntStream.range(0, count)
                .mapToObj(index -> data.slice(index * width, width).order(ByteOrder.LITTLE_ENDIAN))
                .map(element -> decode(dataset.isVariableLength() ? fromHeap(element, storage, heaps) : element))
                .toList();
    }

    /** A string of variable length is stored as its length, the address of a heap and its index there. */
    private static ByteBuffer fromHeap(ByteBuffer element, HdfBackingStorage storage, Map<Long, GlobalHeap> heaps) {
        if (element.getInt() == 0) {
            return ByteBuffer.allocate(0);
        }
        long address =
                storage.getSizeOfOffsets() == Long.BYTES ? element.getLong() : Integer.toUnsignedLong(element.getInt());
        return heaps.computeIfAbsent(address, unseen -> new GlobalHeap(storage, address))
                .getObjectData(element.getInt());
    }

    private static String decode(ByteBuffer padded) {
        byte[] bytes = new byte[padded.remaining()];
        padded.get(padded.position(), bytes);
        int end = Bytes.indexOf(bytes, (byte) 0);
        return Text.decode(bytes, 0, end < 0 ? bytes.length : end);
    }

    private static Optional<NumberType> numberType(DataType type) {
        String whole = type instanceof FixedPoint integer && integer.isSigned() ? "i" : "u";
        String kind = type instanceof FloatingPoint
                ? "f"
                : type instanceof FixedPoint || type instanceof BitField ? whole : "";
        return NumberType.of(kind + type.getSize());
    }
}
