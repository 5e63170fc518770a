package org.plumbline.views.today;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Mover;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Everything that moved the selected index on the day, the largest first. */
final class MoversTable {
    private MoversTable() {}

    static Node create(Desk desk, TodayModel model) {
        DataTable<Mover> table = new DataTable<Mover>("movers", desk, "Nothing moved this index on this day.")
                .emptyOnceKnown(model.board)
                .dated(mover -> Objects.requireNonNullElse(model.date.get(), LocalDate.EPOCH))
                .growing("Name", 220, Mover::name)
                .subject("Id", 150, Mover::id)
                .number("Weight", 90, Mover::weight, Formats::percent)
                .number("Price move", 100, Mover::move, Formats::signedPercent)
                .number("Points", 110, Mover::points, points -> Formats.signed(points, 4))
                .number(
                        "Of which FX",
                        110,
                        mover -> mover.pairs().isEmpty() ? Double.NaN : mover.fxPoints(),
                        points -> Formats.signed(points, 4));
        table.onOpen(mover -> {
            if (!mover.id().isEmpty()) desk.places.open(mover.id(), model.date.get());
        });
        Label total = Ui.id("movers-total", Ui.label("", "muted"));
        Ui.watch(model.selectedStanding, standing -> {
            List<Mover> movers = standing.map(MoversTable::movers).orElse(List.of());
            table.setRows(movers);
            total.setText(total(movers));
        });
        return Ui.styled(
                Ui.column(Ui.row(total, Ui.spacer(), Ui.search("movers-search", table.search)), table), "tab-page");
    }

    static List<Mover> movers(Standing standing) {
        Run run = standing.run();
        Day day = standing.day();
        return run == null || day == null ? List.of() : Mover.of(run, day);
    }

    private static String total(List<Mover> movers) {
        if (movers.isEmpty()) return "";
        String fx = movers.stream().allMatch(mover -> mover.pairs().isEmpty())
                ? ""
                : ", of which FX gave "
                        + Formats.signed(
                                movers.stream().mapToDouble(Mover::fxPoints).sum(), 4);
        return "Together "
                + Formats.signed(movers.stream().mapToDouble(Mover::points).sum(), 4) + " points" + fx + ".";
    }
}
