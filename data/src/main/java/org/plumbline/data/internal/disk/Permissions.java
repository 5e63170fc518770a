package org.plumbline.data.internal.disk;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Who may use a file: its mode, group and owner on Linux and macOS, and its access list on Windows. */
public final class Permissions {
    private Permissions() {}

    /** Lets whoever can use the original use the copy, and no one else. False if this user has no right to do so. */
    public static boolean pass(Path original, Path copy) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
        if (view != null) return pass(Files.readAttributes(original, PosixFileAttributes.class), view);
        AclFileAttributeView wanted = Files.getFileAttributeView(original, AclFileAttributeView.class);
        AclFileAttributeView list = Files.getFileAttributeView(copy, AclFileAttributeView.class);
        return wanted == null || list == null || pass(wanted, list);
    }

    /** For a copy that is kept in any case. */
    public static void passIfPossible(Path original, Path copy) {
        try {
            pass(original, copy);
        } catch (IOException failure) {
            Logger.getLogger(Permissions.class.getName())
                    .log(Level.FINE, "A copy has its folder's permissions", failure);
        }
    }

    private static boolean pass(PosixFileAttributes wanted, PosixFileAttributeView copy) throws IOException {
        try {
            copy.setPermissions(wanted.permissions());
            copy.setGroup(wanted.group());
            // Only an administrator may hand a file over. A team shares one by its group.
            if (!wanted.permissions().contains(PosixFilePermission.GROUP_WRITE)) copy.setOwner(wanted.owner());
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }

    static boolean pass(AclFileAttributeView original, AclFileAttributeView copy) throws IOException {
        try {
            List<AclEntry> wanted = original.getAcl();
            // Java writes inherited entries as the file's own, so a list that is right is left alone.
            // It also reads "no list", which admits everyone, as the empty list, which admits no one.
            if (!wanted.isEmpty() && !wanted.equals(copy.getAcl())) copy.setAcl(wanted);
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
