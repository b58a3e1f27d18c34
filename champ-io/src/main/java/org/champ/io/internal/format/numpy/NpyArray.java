package org.champ.io.internal.format.numpy;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.NumberType;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Shape;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.text.Text;

/** One array in the NPY format, versions 1 to 3. Its header is matched as text, and never evaluated. */
final class NpyArray {
    static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST_HEADER = 1 << 16;
    private static final int BYTES_PER_STRING = 60;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([<>|=]?)(\\w)(\\d{0,8})|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL, ]*)\\)");

    /** Opens the array's bytes, from the magic string on. */
    @FunctionalInterface
    interface Bytes {
        InputStream open() throws IOException;
    }

    private final Place place;
    private final long size;
    private final Bytes bytes;
    private final String header;
    private int dataOffset;

    private NpyArray(Place place, long size, Bytes bytes) throws IOException {
        this.place = place;
        this.size = size;
        this.bytes = bytes;
        try (InputStream in = bytes.open()) {
            header = header(in);
        }
    }

    static Variable read(Place place, long size, Bytes bytes) throws IOException {
        return new NpyArray(place, size, bytes).variable();
    }

    private String header(InputStream in) throws IOException {
        if (!headerPart(in, MAGIC.length()).equals(MAGIC)) {
            throw place.error("this is not an array as numpy.save writes it");
        }
        int version = headerPart(in, 2).charAt(0);
        if (version < 1 || version > 3) {
            throw place.error("version " + version + " of the NPY format is not known");
        }
        String littleEndian = headerPart(in, version == 1 ? Short.BYTES : Integer.BYTES);
        long length = IntStream.range(0, littleEndian.length())
                .mapToLong(index -> (long) littleEndian.charAt(index) << (Byte.SIZE * index))
                .sum();
        if (length > LONGEST_HEADER) {
            throw place.error("a header of " + length + " bytes is declared, and the limit is " + LONGEST_HEADER);
        }
        return headerPart(in, (int) length);
    }

    private String headerPart(InputStream in, int length) throws IOException {
        dataOffset += length;
        return new String(exactly(in, length), StandardCharsets.ISO_8859_1);
    }

    private Variable variable() {
        Matcher type = field(TYPE, "descr");
        String kind = Objects.requireNonNullElse(type.group(2), "V");
        long[] dimensions = Splitter.onPattern("[L, ]")
                .omitEmptyStrings()
                .splitToStream(field(SHAPE, "shape").group(1))
                .mapToLong(digits -> (long) Double.parseDouble(digits))
                .toArray();
        if (dimensions.length > Shape.MAX_RANK) {
            return Variable.Unreadable.ofRank(place, dimensions.length);
        }
        Shape shape =
                Shape.of(dimensions, field(ORDER, "fortran_order").group(1).equals("True"), place);
        ByteOrder order = ">".equals(type.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return switch (kind) {
            case "O" ->
                new Variable.Unreadable(
                        place,
                        "an array of pickled Python objects, which could run code; save numbers, astype(str) or scipy.sparse.save_npz");
            case "V" -> new Variable.Unreadable(place, "an array of records; save each field as an array");
            case "c" -> Variable.Unreadable.complex(place);
            case "S", "U" -> strings(shape, kind.equals("U"), Integer.parseInt("0" + type.group(3)), order);
            default -> numbers(shape, kind + type.group(3), order);
        };
    }

    private Variable numbers(Shape shape, String code, ByteOrder order) {
        NumberType type = NumberType.of(code.equals("b1") ? "u1" : code).orElse(null);
        if (type == null) {
            return new Variable.Unreadable(place, "an array of the type " + Text.quote(code) + "; save it as float64");
        }
        requireSize(shape, type.bytes());
        return new NumberArray(place, shape, false, sink -> {
            try (InputStream in = data()) {
                type.read(in, order, shape, place, sink);
                finish(in);
            }
        });
    }

    private Variable strings(Shape shape, boolean unicode, int characters, ByteOrder order) {
        int width = unicode ? characters * Integer.BYTES : characters;
        requireSize(shape, width);
        Charset utf32 = Charset.forName(order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
        return new Variable.Texts(place, shape, () -> {
            int count = place.limit(shape.count(), BYTES_PER_STRING + width);
            List<String> strings = new ArrayList<>();
            try (InputStream in = data()) {
                while (strings.size() < count) {
                    byte[] padded = exactly(in, width);
                    String text = unicode ? new String(padded, utf32) : Text.decode(padded, 0, width);
                    strings.add(text.replace("\0", ""));
                }
                finish(in);
            }
            return strings;
        });
    }

    private void requireSize(Shape shape, int bytesEach) {
        long declared = place.limit(shape.count(), 0) * (long) bytesEach;
        long stored = size - dataOffset;
        if (stored != declared) {
            throw place.error("an array of " + shape + " takes " + declared + " bytes, but there are " + stored
                    + (stored < declared ? "; the file is truncated" : "; save several arrays with numpy.savez"));
        }
    }

    private InputStream data() throws IOException {
        InputStream in = new BufferedInputStream(bytes.open());
        exactly(in, dataOffset);
        return in;
    }

    /** Meets the end of the stream, where an archive compares its checksum. */
    private void finish(InputStream in) throws IOException {
        if (in.read() >= 0) {
            throw place.error("the array is longer than it declares");
        }
    }

    private Matcher field(Pattern pattern, String key) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw place.error("the header is damaged: it has no valid '" + key + "'");
        }
        return matcher;
    }

    @CanIgnoreReturnValue
    private static byte[] exactly(InputStream in, int length) throws IOException {
        byte[] read = in.readNBytes(length);
        if (read.length < length) {
            throw new EOFException();
        }
        return read;
    }
}
