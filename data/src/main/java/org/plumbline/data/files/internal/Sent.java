package org.plumbline.data.files.internal;

import java.nio.file.Path;
import java.util.List;
import org.plumbline.model.internal.problem.Problem;

/**
 * What a writing did.
 *
 * @param files those that were asked for or have changed, with the manifests last
 * @param unpublished indices whose files say that the day is not published
 * @param problems why files are missing; none if the folder agrees with the record
 */
public record Sent(List<Path> files, List<String> unpublished, List<Problem> problems) {}
