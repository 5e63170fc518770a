package org.plumbline.data.read.internal.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Opens a gzip as the file that is in it. That is unpacked anew at each reading, so it takes no memory and no disk. */
final class Gzip {
    static final String SIGNATURE = "\037\213";

    private Gzip() {}

    /** It is named like a file in a zip, as in prices.csv.gz/prices.csv. */
    static InputFile unpacked(InputFile file) throws IOException {
        long size;
        try (InputStream in = open(file, Limits.UNPACKED_BYTES + 1)) {
            size = in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException damaged) {
            throw Problem.of(Fault.FILE, "{file} is a gzip that is cut short or damaged.", file.place())
                    .advise("Download it again.")
                    .refusal(damaged);
        }
        Limits.require(size, Limits.UNPACKED_BYTES, file.name(), "bytes when unpacked");
        String inner = file.name().substring(file.name().lastIndexOf('/') + 1).replaceFirst("(?i)\\.(gz|gzip)$", "");
        return new InputFile(file.name() + "/" + inner, size, () -> open(file, size));
    }

    private static InputStream open(InputFile file, long most) throws IOException {
        InputStream packed = new BufferedInputStream(file.opener().open(), 1 << 16);
        try {
            return BoundedInputStream.builder()
                    .setInputStream(GzipCompressorInputStream.builder()
                            .setInputStream(packed)
                            .setDecompressConcatenated(true)
                            .get())
                    .setMaxCount(most)
                    .get();
        } catch (IOException failure) {
            packed.close();
            throw failure;
        }
    }
}
