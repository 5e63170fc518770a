package org.plumbline.packaging;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;

/** Imports each file of a folder and closes its day, as years of daily use would, without years of process starts. */
public final class DailyCloses {
    private DailyCloses() {}

    /** Takes the workspace, the folder and the indices. */
    public static void main(String[] arguments) {
        List<String> indices = List.of(arguments).subList(2, arguments.length);
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]))) {
            for (Path file : MarketFiles.tablesIn(Path.of(arguments[1]))) {
                workspace.store(workspace.prepare(Map.of(file, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
                Board.Question question =
                        new Board.Question(indices, DailyClose.latestDay(workspace.state()), "benchmark", Map.of());
                Board board = workspace.dailyClose().board(workspace.state(), question, standing -> {}, Progress.NONE);
                workspace.dailyClose().close(board, Set.copyOf(indices), "Benchmark", Progress.NONE);
            }
        }
    }
}
