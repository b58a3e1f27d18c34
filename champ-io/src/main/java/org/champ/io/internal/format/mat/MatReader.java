package org.champ.io.internal.format.mat;

import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.ByteOrder;
import org.champ.io.Input;
import org.champ.io.internal.format.array.ArrayFormat;
import org.champ.io.internal.format.array.Workspace;
import org.champ.io.internal.format.hdf5.Hdf5File;
import org.champ.io.internal.format.hdf5.Mat73Variables;

/** MAT files: the tagged elements of versions 5 to 7, or the HDF5 of version 7.3. */
public final class MatReader extends ArrayFormat {
    private static final int VERSION_OFFSET = 124;
    private static final String LITTLE_ENDIAN = "\0\1IM";
    private static final String BIG_ENDIAN = "\1\0MI";

    public MatReader() {
        super("mat", "MATLAB, as save -v6, -v7 and -v7.3 write it");
    }

    @Override
    public Match match(Input input) {
        if (hasMark(input, LITTLE_ENDIAN)
                || hasMark(input, BIG_ENDIAN)
                || input.head().startsWith("MATLAB 5.0 MAT-file")
                || Mat73Variables.areIn(input)) {
            return Match.BY_CONTENT;
        }
        return input.hasExtension("mat") && !input.isText() ? Match.BY_NAME : Match.NO;
    }

    @Override
    protected Layout open(Input input, Closer closer) throws IOException {
        if (Mat73Variables.areIn(input)) {
            return Mat73Variables.of(closer.register(new Hdf5File(input)));
        }
        if (!hasMark(input, LITTLE_ENDIAN) && !hasMark(input, BIG_ENDIAN)) {
            throw input.error(
                    "the header of a MAT file of version 5 to 7 is missing or truncated; save it with save -v7");
        }
        ByteOrder order = hasMark(input, BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new Workspace(input, new MatVariables(input, closer.register(new MatStream(input, order))).list());
    }

    private static boolean hasMark(Input input, String versionAndOrder) {
        return input.head().startsWith(versionAndOrder, VERSION_OFFSET);
    }
}
