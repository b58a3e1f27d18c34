package org.champ.io.internal.format.mat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.champ.io.Input;
import org.champ.io.internal.Limits;
import org.champ.io.internal.format.array.Matlab;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Shape;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.format.mat.MatStream.Block;
import org.champ.io.internal.format.mat.MatStream.Element;

/**
 * Lists the variables of a MAT file from their headers, and knows where their values are. The library MFL is not used, since it
 * loads a dense matrix whole, where only the entries that are not zero may need memory.
 */
final class MatVariables {
    private static final int CELL = 1;
    private static final int STRUCTURE = 2;
    private static final int CHARACTERS = 4;
    private static final int SPARSE = 5;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int CLASS_MASK = 0xff;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int LONGEST_HEADER_PART = 1 << 20;
    private static final int BYTES_PER_VARIABLE = 400;

    /** What precedes an array's values, of which the last part is its name. */
    private record Header(Element array, int flags, Place place, Shape shape, Element name) {}

    private final Input input;
    private final MatStream stream;
    private final MatValues values;
    private long declaredCount;

    MatVariables(Input input, MatStream stream) {
        this.input = input;
        this.stream = stream;
        values = new MatValues(stream);
    }

    List<Variable> list() throws IOException {
        List<Variable> variables = new ArrayList<>();
        for (Block block : stream.blocks()) {
            declare(1, new Place(input, ""));
            variables.addAll(read(stream.root(block), new Place(input, ""), 0));
        }
        // MATLAB keeps the state of objects in a variable without a name.
        variables.removeIf(variable -> variable.name().isEmpty());
        return variables;
    }

    /** One variable, or one for each field of a structure. Only arrays at depth 0 carry their own names. */
    private List<Variable> read(Element array, Place parent, int depth) throws IOException {
        Limits.nesting(depth, input::error);
        if (array.type() != MatStream.MATRIX) {
            throw stream.damaged(array.block(), "an array is missing");
        }
        if (array.length() == 0) {
            return List.of(NumberArray.empty(parent));
        }
        Element flagsPart = stream.first(array);
        int flags = (int) integers(flagsPart)[0];
        Element second = stream.after(flagsPart, array);
        if ((flags & CLASS_MASK) == OPAQUE) {
            Place place = depth == 0 ? parent.child(text(second)) : parent;
            return List.of(Matlab.object(place, text(stream.after(stream.after(second, array), array))));
        }
        long[] dimensions = integers(second);
        Element name = stream.after(second, array);
        Place place = depth == 0 ? parent.child(text(name)) : parent;
        if ((flags & COMPLEX_FLAG) != 0) {
            return List.of(Variable.Unreadable.complex(place));
        }
        if (dimensions.length > Shape.MAX_RANK) {
            return List.of(Variable.Unreadable.ofRank(place, dimensions.length));
        }
        return read(new Header(array, flags, place, Shape.of(dimensions, true, place), name), depth);
    }

    private List<Variable> read(Header header, int depth) throws IOException {
        int kind = header.flags & CLASS_MASK;
        if (kind >= FIRST_NUMERIC && kind <= LAST_NUMERIC) {
            return List.of(verified(values.dense(header.place, header.shape, firstPart(header)), header, depth));
        }
        if (kind == SPARSE) {
            boolean logical = (header.flags & LOGICAL_FLAG) != 0;
            NumberArray.Source entries =
                    sink -> values.sparse(header.place, header.shape, header.array, firstPart(header), logical)
                            .read(sink);
            return List.of(verified(new NumberArray(header.place, header.shape, true, entries), header, depth));
        }
        List<Variable> variables = switch (kind) {
            case CELL -> List.of(cell(header, depth));
            case STRUCTURE -> fields(header, depth);
            case CHARACTERS -> List.of(values.text(header.place, header.shape, firstPart(header)));
            default -> List.of(Matlab.object(header.place, "function or class"));
        };
        if (depth == 0) {
            stream.verify(header.array);
        }
        return variables;
    }

    /** A top-level array of numbers is inflated only if it is used, so its checksum is compared then. */
    private NumberArray verified(NumberArray array, Header header, int depth) {
        return depth > 0
                ? array
                : new NumberArray(array.place(), array.shape(), array.sparse(), sink -> {
                    array.read(sink);
                    stream.verify(header.array);
                });
    }

    private Variable cell(Header header, int depth) throws IOException {
        int count = declare(header.shape.count(), header.place);
        List<Variable> elements = new ArrayList<>();
        Element part = header.name;
        for (int index = 1; index <= count; index++) {
            part = stream.after(part, header.array);
            Place place = header.place.child("{" + index + "}");
            elements.add(Matlab.element(place, read(part, place, depth + 1)));
        }
        return Variable.Cell.of(header.place, header.shape, elements);
    }

    private List<Variable> fields(Header header, int depth) throws IOException {
        if (header.shape.count() != 1) {
            return List.of(Matlab.structureArray(header.place));
        }
        Element widthPart = firstPart(header);
        long width = integers(widthPart)[0];
        Element part = stream.after(widthPart, header.array);
        String names = text(part);
        int count = declare(width <= 0 ? 0 : names.length() / width, header.place);
        List<Variable> fields = new ArrayList<>();
        for (int field = 0; field < count; field++) {
            String padded = names.substring((int) (field * width), (int) ((field + 1) * width)) + '\0';
            part = stream.after(part, header.array);
            fields.addAll(read(part, header.place.child("." + padded.substring(0, padded.indexOf('\0'))), depth + 1));
        }
        return fields;
    }

    @CanIgnoreReturnValue
    private int declare(long count, Place place) {
        declaredCount += place.limit(count, 0);
        place.limit(declaredCount, BYTES_PER_VARIABLE);
        return (int) count;
    }

    private Element firstPart(Header header) throws IOException {
        return stream.after(header.name, header.array);
    }

    private long[] integers(Element part) throws IOException {
        if (part.length() < Integer.BYTES) {
            throw stream.damaged(part.block(), "a part of its header is empty");
        }
        ByteBuffer bytes = headerBytes(part);
        return IntStream.range(0, bytes.capacity() / Integer.BYTES)
                .mapToLong(index -> bytes.getInt(index * Integer.BYTES))
                .toArray();
    }

    private String text(Element part) throws IOException {
        return StandardCharsets.ISO_8859_1.decode(headerBytes(part)).toString();
    }

    private ByteBuffer headerBytes(Element part) throws IOException {
        if (part.length() > LONGEST_HEADER_PART) {
            throw stream.damaged(part.block(), "a part of its header has " + part.length() + " bytes");
        }
        return stream.bytes(part);
    }
}
