package org.champ.io.internal.format.hdf5;

import com.google.common.base.Throwables;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.FilterManager;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.champ.core.BadInputException;
import org.champ.io.Input;
import org.champ.io.internal.Limits;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.text.Text;

/** An open HDF5 file, with the bounds on a walk through it. Links are never followed, so no other file is opened. */
public final class Hdf5File implements Closeable {
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
    private static final String MISSING_FILTER = "filter is not available";
    private static final int MOST_OBJECTS = 2_000_000;
    private static final int BYTES_PER_OBJECT = 2_000;

    static {
        FilterManager.addFilter(new PlainLzfFilter());
    }

    /** A call into the HDF5 library. */
    @FunctionalInterface
    interface Call<T> {
        T run() throws IOException;
    }

    private final Input input;
    private final FileChannel channel;
    private final HdfFile root;
    private int visits;

    public Hdf5File(Input input) throws IOException {
        this.input = input;
        channel = FileChannel.open(input.file());
        try {
            // This constructor reads where the others map each chunk into memory, which can use up the mappings of a
            // process.

            root = guarded(new Place(input, ""), () -> whole(new HdfFile(channel, URI.create("input")), input));
        } catch (BadInputException e) {
            channel.close();
            throw e;
        }
    }

    /** The signature stands at the start, or after a user block of 512 bytes times a power of two. */
    static boolean hasSignature(Input input) {
        return IntStream.of(0, 512, 1024, 2048, 4096)
                .anyMatch(offset -> input.head().startsWith(SIGNATURE, offset));
    }

    /** The library trusts the sizes and addresses in a file, so a damaged one makes it fail in any of these ways. */
    static <T> T guarded(Place place, Call<T> call) throws IOException {
        try {
            return call.run();
        } catch (BadInputException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    place + ": the file is damaged, or needs a larger Java heap; raise it, as in JAVA_OPTS=-Xmx8g", e);
        } catch (RuntimeException | StackOverflowError e) {
            throw new BadInputException(place + ": " + explanation(e), e);
        }
    }

    /** The values of an attribute as text; none if it is missing. */
    static List<String> attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        Object data = attribute == null || attribute.isEmpty() ? null : attribute.getData();
        if (data == null) {
            return List.of();
        }
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(index -> String.valueOf(Array.get(data, index)))
                        .toList()
                : List.of(data.toString());
    }

    static String word(Node node, String attribute) {
        return String.join("", attribute(node, attribute));
    }

    /** What jHDF makes of a name that is stored in UTF-8 but marked as ASCII. Names may then coincide. */
    static String asAscii(String name) {
        return new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.US_ASCII);
    }

    /** The member at a path, unless there is none or a link is on the way. */
    static Optional<Node> member(Node node, String... path) {
        Optional<Node> found = Optional.of(node);
        for (String name : path) {
            found = found.filter(Group.class::isInstance)
                    .map(parent -> ((Group) parent).getChildren())
                    .map(children -> children.getOrDefault(name, children.get(asAscii(name))))
                    .filter(child -> !child.isLink());
        }
        return found;
    }

    Input input() {
        return input;
    }

    HdfFile root() {
        return root;
    }

    <T> T guarded(Call<T> call) throws IOException {
        return guarded(new Place(input, ""), call);
    }

    /** Counts a step of a walk, since groups and references may form circles. */
    void visit(int depth) {
        Limits.nesting(depth, input::error);
        if (++visits > MOST_OBJECTS) {
            throw input.error("it has more groups and datasets than the limit of " + MOST_OBJECTS);
        }
        Limits.elements(visits, BYTES_PER_OBJECT, input.name());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static HdfFile whole(HdfFile file, Input input) {
        long declared = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
        if (declared > file.size()) {
            throw input.error("the file is truncated: it has " + file.size() + " of its " + declared + " bytes");
        }
        return file;
    }

    private static String explanation(Throwable failure) {
        return Throwables.getCausalChain(failure).stream()
                .filter(cause -> cause instanceof UnsupportedHdfException
                        || String.valueOf(cause.getMessage()).contains(MISSING_FILTER))
                .findFirst()
                .map(cause -> "the file is damaged, or uses a feature of HDF5 that is not read ("
                        + Text.quote(String.valueOf(cause.getMessage()))
                        + "); write it with h5py's default libver, and with gzip or no compression")
                .orElse("the HDF5 file is damaged or truncated; copy or save it again");
    }
}
