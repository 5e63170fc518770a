package org.plumbline.data.internal.disk;

import java.io.File;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.plumbline.model.internal.problem.Problem;

/** Why a file call failed, as far as that decides what the user should do. */
public enum Trouble {
    MISSING("Check the path, and that its disk or share is connected."),
    IN_THE_WAY("Move that file away, or choose another name."),
    DENIED("Ask for access, or choose another place."),
    FULL("Free some space, and try again."),
    HELD("The likely cause is Excel, a virus scanner or a sync client. Close it or let it finish, and try again."),
    OTHER("Check the path and its disk or share, and try again.");

    // Java passes on most of the system's error codes only as the system's own text.
    private static final Pattern NO_SPACE = Pattern.compile("(?i)no space|not enough space|quota");
    private static final Pattern BUSY = Pattern.compile("(?i)busy|temporarily unavailable|another process");
    private static final Pattern READ_ONLY = Pattern.compile("(?i)read-only file system|not permitted|write protected");

    private final String advice;

    Trouble(String advice) {
        this.advice = advice;
    }

    public static Trouble of(Throwable failure) {
        Throwable cause = cause(failure);
        if (cause instanceof HeldFile) return HELD;
        if (cause instanceof NoSuchFileException) return MISSING;
        if (cause instanceof AccessDeniedException) return DENIED;
        if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) return IN_THE_WAY;
        String text = systemText(cause);
        if (NO_SPACE.matcher(text).find()) return FULL;
        if (READ_ONLY.matcher(text).find()) return DENIED;
        // Windows words a sharing violation in the user's language, and it is by far the commonest of its other errors.
        boolean onWindows = File.separatorChar == '\\' && cause.getClass() == FileSystemException.class;
        return onWindows || BUSY.matcher(text).find() ? HELD : OTHER;
    }

    /** The cause in plain words, to stand after a colon. */
    public static String reason(Throwable failure) {
        Throwable cause = cause(failure);
        if (cause instanceof AccessDeniedException) return "permission is denied";
        return switch (of(failure)) {
            case MISSING -> "there is no such file or folder";
            case IN_THE_WAY -> "a file of that name is in the way";
            case FULL -> "the disk is full";
            case DENIED, HELD, OTHER -> systemText(cause).lines().findFirst().orElse("it is damaged or cut short");
        };
    }

    /** What to do, as whole sentences. */
    public static String advice(Throwable failure) {
        return of(failure).advice;
    }

    /** The problem, with what to do about the failure that lies behind it. */
    public static Problem advised(Problem problem, Throwable failure) {
        return problem.advise("{advice}", advice(failure));
    }

    private static Throwable cause(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof FileSystemException)) cause = cause.getCause();
        return cause;
    }

    private static String systemText(Throwable cause) {
        return Objects.requireNonNullElse(
                cause instanceof FileSystemException system ? system.getReason() : cause.getMessage(), "");
    }
}
