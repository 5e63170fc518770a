package org.plumbline.data.internal.disk;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Another program has a file open or locked. */
public final class HeldFile extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public HeldFile(Path file) {
        super(file.toString(), null, "another program holds " + file);
    }
}
