package org.champ.io.internal.format.hdf5;

import com.google.common.math.IntMath;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.champ.io.internal.Limits;
import org.champ.io.internal.format.array.NumberArray;
import org.champ.io.internal.format.array.NumberType;
import org.champ.io.internal.format.array.Place;
import org.champ.io.internal.format.array.Shape;

/** Reads a dataset of numbers a chunk or a band of rows at a time, so that a dense matrix never has to fit in the heap. */
record Tiles(DatasetBase dataset, Place place, Shape shape, NumberType type, ByteOrder order)
        implements NumberArray.Source {
    private static final int BAND_VALUES = 1 << 17;
    private static final int MOST_UNWRITTEN_CHUNKS = 1 << 16;
    private static final String UNWRITTEN = "No chunk with offset";

    @Override
    public void read(NumberArray.Sink sink) throws IOException {
        if (place.limit(shape.count(), 0) == 0) {
            return;
        }
        int[] whole = padded(dataset.getDimensions());
        int[] tile = Hdf5File.guarded(place, () -> tileSize(whole));
        int[] counts = IntStream.range(0, Shape.MAX_RANK)
                .map(axis -> IntMath.divide(whole[axis], tile[axis], RoundingMode.CEILING))
                .toArray();
        long tiles = Limits.product(counts);
        if (tiles > MOST_UNWRITTEN_CHUNKS + Hdf5File.guarded(place, dataset::getStorageInBytes)) {
            throw place.error("it declares " + tiles + " chunks, far more than the file holds");
        }
        boolean fillsWithZeros = Hdf5File.guarded(place, this::fillsWithZeros);
        for (int index = 0; index < tiles; index++) {
            int[] corner = {
                index / counts[2] / counts[1] * tile[0],
                index / counts[2] % counts[1] * tile[1],
                index % counts[2] * tile[2]
            };
            int[] size = IntStream.range(0, Shape.MAX_RANK)
                    .map(axis -> Math.min(tile[axis], whole[axis] - corner[axis]))
                    .toArray();
            if (Hdf5File.guarded(place, () -> isWritten(corner))) {
                deliver(Hdf5File.guarded(place, () -> bytes(corner, size)), corner, size, whole, sink);
            } else if (!fillsWithZeros) {
                throw place.error("a part of it was never written, and its fill value is not 0");
            }
        }
    }

    private int[] tileSize(int[] whole) {
        if (dataset instanceof ChunkedDataset chunked) {
            int[] chunk = padded(chunked.getChunkDimensions());
            if (chunk.length > Shape.MAX_RANK || Arrays.stream(chunk).anyMatch(length -> length < 1)) {
                throw place.error("the size of its chunks is damaged");
            }
            Limits.elements(Limits.product(chunk), 4 * type.bytes(), place + ", one chunk");
            return chunk;
        }
        if (dataset.isEmpty()) {
            throw place.error("its values were never written, or are kept in another file");
        }
        int rows = isSliced() ? Math.max(1, BAND_VALUES / (whole[1] * whole[2])) : whole[0];
        return new int[] {rows, whole[1], whole[2]};
    }

    private boolean isSliced() {
        return !dataset.isScalar() && (dataset instanceof ChunkedDataset || dataset instanceof ContiguousDataset);
    }

    private boolean fillsWithZeros() {
        try {
            return !(dataset.getFillValue() instanceof Number fill) || fill.doubleValue() == 0;
        } catch (BufferUnderflowException defaultFill) {
            return true;
        }
    }

    private ByteBuffer bytes(int[] corner, int[] size) {
        int rank = dataset.getDimensions().length;

        ByteBuffer bytes = isSliced()
                ? dataset.getSliceDataBuffer(
                        Arrays.stream(corner, 0, rank).asLongStream().toArray(), Arrays.copyOf(size, rank))
                : dataset.getDataBuffer();
        return bytes.slice(0, (int) Limits.product(size) * type.bytes()).order(order);
    }

    /** The library tells of an unwritten chunk only by failing to fetch it. */
    private boolean isWritten(int[] corner) {
        try {
            if (dataset instanceof ChunkedDataset chunked) {
                chunked.getRawChunkBuffer(Arrays.copyOf(corner, dataset.getDimensions().length));
            }
            return true;
        } catch (HdfException e) {
            if (String.valueOf(e.getMessage()).startsWith(UNWRITTEN)) {
                return false;
            }
            throw e;
        }
    }

    private void deliver(ByteBuffer bytes, int[] corner, int[] size, int[] whole, NumberArray.Sink sink) {
        int count = bytes.capacity() / type.bytes();
        for (int index = 0; index < count; index++) {
            double value = type.get(bytes, index * type.bytes(), place);
            if (value != 0) {
                int first = corner[0] + index / size[2] / size[1];
                int second = corner[1] + index / size[2] % size[1];
                int third = corner[2] + index % size[2];
                shape.deliver((first * whole[1] + second) * whole[2] + third, value, sink);
            }
        }
    }

    private static int[] padded(int[] dimensions) {
        return IntStream.range(0, Math.max(dimensions.length, Shape.MAX_RANK))
                .map(axis -> axis < dimensions.length ? dimensions[axis] : 1)
                .toArray();
    }
}
