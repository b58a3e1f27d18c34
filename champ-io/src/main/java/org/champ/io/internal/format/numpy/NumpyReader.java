package org.champ.io.internal.format.numpy;

import com.google.common.io.Closer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.champ.core.BadInputException;
import org.champ.io.Input;
import org.champ.io.internal.format.array.ArrayFormat;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Variable;
import org.champ.io.internal.format.array.Workspace;

/** One array as {@code numpy.save} writes it, or a zip archive of them as {@code savez} and {@code save_npz} do. */
public final class NumpyReader extends ArrayFormat {
    private static final String ZIP = "PK\3\4";
    private static final Pattern ZIP_OF_ARRAYS = Pattern.compile("(?s)" + ZIP + ".{26}[^\0]{1,255}?\\.npy");

    public NumpyReader() {
        super("numpy", "NumPy .npy and .npz, and SciPy's sparse .npz");
    }

    @Override
    public Match match(Input input) {
        if (input.head().startsWith(NpyArray.MAGIC)
                || ZIP_OF_ARRAYS.matcher(input.head()).lookingAt()) {
            return Match.BY_CONTENT;
        }
        return input.hasExtension("npz") && input.head().startsWith(ZIP) ? Match.BY_NAME : Match.NO;
    }

    @Override
    protected Layout open(Input input, Closer closer) throws IOException {
        Place whole = new Place(input, input.fileName().replaceFirst("(?<=.)\\.\\w+$", ""));
        if (!input.head().startsWith(ZIP)) {
            Path file = input.file();
            return new Workspace(
                    input, List.of(NpyArray.read(whole, Files.size(file), () -> Files.newInputStream(file))));
        }
        ZipFile archive = closer.register(new ZipFile(input.file().toFile(), StandardCharsets.ISO_8859_1));
        List<Variable> arrays = new ArrayList<>();
        for (ZipEntry entry : entries(archive, input)) {
            Place place = new Place(input, entry.getName().replaceFirst("\\.npy$", ""));
            arrays.add(NpyArray.read(place, entry.getSize(), () -> checked(archive, entry, place)));
        }
        Workspace parts = new Workspace(input, arrays);
        return ScipyMatrix.isIn(parts) ? new Workspace(input, List.of(new ScipyMatrix(parts, whole).read())) : parts;
    }

    private static List<? extends ZipEntry> entries(ZipFile archive, Input input) {
        try {
            return archive.stream()
                    .filter(entry -> entry.getName().endsWith(".npy"))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(input.name() + ": the archive's list of contents is damaged", e);
        }
    }

    /** An entry's content, whose checksum is compared at its end. {@link ZipFile} does not do that. */
    private static InputStream checked(ZipFile archive, ZipEntry entry, Place place) throws IOException {
        return new CheckedInputStream(archive.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw place.error("the array is damaged: its checksum is wrong");
                }
                return count;
            }
        };
    }
}
