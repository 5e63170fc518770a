package org.plumbline.packaging;

import java.nio.file.Path;
import java.util.Map;
import org.plumbline.data.Workspace;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;

/** Imports each file of a folder by itself, as a year of daily use would, without a year of process starts. */
public final class DailyImports {
    private DailyImports() {}

    /** Takes the workspace and the folder. */
    public static void main(String[] arguments) {
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]))) {
            for (Path file : MarketFiles.tablesIn(Path.of(arguments[1]))) {
                workspace.store(workspace.prepare(Map.of(file, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
            }
        }
    }
}
