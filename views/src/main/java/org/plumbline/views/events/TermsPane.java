package org.plumbline.views.events;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plumbline.model.Words;
import org.plumbline.views.events.TypedEvent.Field;
import org.plumbline.views.parts.Ui;

/** An event's terms as a sentence with gaps, such as "[4] new shares for [1] old". Each kind has its own. */
record TermsPane(EventFormModel model) {
    Node create() {
        VBox pane = Ui.id("event-terms", new VBox(6));
        pane.setMinHeight(Region.USE_PREF_SIZE);
        Runnable show = () -> pane.getChildren().setAll(lines(model.kind.get()));
        Ui.watch(model.kind, kind -> show.run());
        model.original.addListener((property, before, now) -> show.run());
        return Ui.column(pane, basis());
    }

    private List<Node> lines(EventKind kind) {
        if (model.isInExchange()) return exchange();
        return switch (kind) {
            case SPLIT, REVERSE_SPLIT, CAPITAL_REDUCTION ->
                List.of(line(gap(Field.GIVEN), "new shares for", gap(Field.PER), "old"));
            case BONUS ->
                List.of(
                        line(
                                unless(Field.PERCENT, gap(Field.GIVEN)),
                                "more shares for every",
                                unless(Field.PERCENT, gap(Field.PER)),
                                "held, or",
                                gap(Field.PERCENT),
                                "% more"),
                        note("The shares that are held stay, so 1 for every 1 doubles the holding."));
            case RIGHTS ->
                List.of(
                        line(
                                gap(Field.GIVEN),
                                "more shares for every",
                                gap(Field.PER),
                                "held, at",
                                gap(Field.PRICE),
                                unit(),
                                "each"),
                        line("A new share forgoes a dividend of", prompted("none", gap(Field.DISADVANTAGE)), unit()));
            case BUYBACK ->
                List.of(line(
                        gap(Field.PERCENT),
                        "% of each holding is bought back, at",
                        gap(Field.PRICE),
                        unit(),
                        "a share"));
            case SPIN_OFF ->
                List.of(
                        line(gap(Field.GIVEN), "shares of", other(), "for every", gap(Field.PER), "held"),
                        line(
                                "One of those shares is worth",
                                gap(Field.PRICE),
                                following(FormHints::otherUnit),
                                "until its first close"));
            case DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL -> {
                TextField currency = gap(Field.CURRENCY);
                currency.promptTextProperty().bind(model.hints.map(FormHints::unit));
                yield List.of(
                        line(gap(Field.AMOUNT), "per share, in", currency),
                        note(
                                "Give the amount before tax, per share held on the cum-day. A blank currency is the one that the share is quoted in."));
            }
            case TAKEOVER -> exit("Each share is bought for");
            case MERGER, DELISTING, NATIONALISATION, INSOLVENCY -> exit("It leaves at");
        };
    }

    private List<Node> exit(String lead) {
        return List.of(
                line(lead, prompted("last price", gap(Field.PRICE)), unit()),
                note("Without a price it leaves at its last one. Give 0 if the shares are worthless."));
    }

    private List<Node> exchange() {
        return List.of(
                line(gap(Field.GIVEN), "shares of", other(), "for every", gap(Field.PER), "held"),
                line(
                        "and",
                        prompted("none", gap(Field.CASH)),
                        unit(),
                        "in cash for each share held. Or give the whole offer's worth:",
                        unless(Field.CASH, prompted("last price", gap(Field.PRICE))),
                        unit()),
                Ui.id("event-working", Ui.paragraph(model.hints.map(FormHints::working), "muted")));
    }

    /** Shown only where an earlier event of the same day changes the number of shares. */
    private Node basis() {
        RadioButton before = Ui.id("event-basis-cum", new RadioButton());
        RadioButton after = Ui.id("event-basis-ex", new RadioButton());
        new ToggleGroup().getToggles().addAll(before, after);
        before.textProperty().bind(model.hints.map(hints -> "before that day's " + hints.earlier()));
        after.setText("after it");
        Ui.watch(model.onCumBasis, isCum -> (isCum ? before : after).setSelected(true));
        before.selectedProperty().addListener((property, was, now) -> model.onCumBasis.set(now));
        return Ui.shownIf(
                model.hints.map(hints -> !hints.earlier().isEmpty()),
                Ui.id("event-basis", line("These terms count the shares that are held", before, after)));
    }

    /** Takes words and controls. */
    private static HBox line(Object... parts) {
        return Ui.row(Stream.of(parts)
                .map(part -> part instanceof Node node ? node : Ui.label(part.toString()))
                .toArray(Node[]::new));
    }

    private TextField gap(Field field) {
        boolean isShares = field == Field.GIVEN || field == Field.PER;
        TextField gap = Ui.wide(isShares ? 76 : 92, Ui.field("event-" + Words.key(field), "", model.text(field)));
        gap.setAlignment(Pos.CENTER_RIGHT);
        return gap;
    }

    private static TextField prompted(String whenBlank, TextField gap) {
        gap.setPromptText(whenBlank);
        return gap;
    }

    /** It does not count while another field, which says the same in another way, is filled in. */
    private TextField unless(Field other, TextField gap) {
        gap.disableProperty().bind(model.text(other).map(text -> !text.isBlank()));
        return gap;
    }

    private Node other() {
        return Ui.wide(260, InstrumentField.create("event-other", model.text(Field.OTHER), model.names()));
    }

    private Node unit() {
        return following(FormHints::unit);
    }

    private Node following(Function<FormHints, String> hint) {
        Label label = Ui.label("");
        label.textProperty().bind(model.hints.map(hint));
        return Ui.shownIf(label.textProperty().isNotEmpty(), label);
    }

    private static Node note(String text) {
        return Ui.paragraph(text, "muted");
    }
}
