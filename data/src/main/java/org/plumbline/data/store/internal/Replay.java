package org.plumbline.data.store.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one day of a series comes to when only the entries that stand are taken, in their order. */
public final class Replay {
    private final ValueEquality equality;
    private final List<Statement> applied = new ArrayList<>();

    /** The statements of the value in force, since another was last stated. */
    private final List<Statement> standing = new ArrayList<>();

    private final List<Rejection> rejections = new ArrayList<>();

    private record Rejection(Value value, Statement by) {}

    /** Takes the statements in the order of their entries. */
    public Replay(List<Statement> statements, Ledger ledger, ValueEquality equality) {
        this.equality = equality;
        for (Statement statement : statements) {
            // An undo's values only carry out an earlier replay.
            if (statement.by().isUndo() || !ledger.stands(statement.by())) continue;
            if (statement.how() != Statement.How.SET_ASIDE
                    || rejecter(statement.value()).isEmpty()) apply(statement);
        }
    }

    private void apply(Statement statement) {
        if (statement.by().isTyped()) {
            for (Value old : List.of(statement.replaced(), value()))
                if (!old.isNone()) rejections.add(0, new Rejection(old, statement));
        }
        // A value that is put in force, by a person or over one, is rejected no longer.
        rejections.removeIf(rejection -> rejects(rejection, statement.value()));
        if (!equality.isSame(value(), statement.value())) standing.clear();
        standing.add(statement);
        applied.add(statement);
    }

    /** Where the person changed only a reason, or how a value is written, just the old wording is rejected. */
    private boolean rejects(Rejection rejection, Value value) {
        return equality.isSame(rejection.value(), value)
                || (equality.meansTheSame(rejection.value(), value)
                        && !equality.meansTheSame(rejection.by().value(), value));
    }

    public Value value() {
        return standing.isEmpty() ? Value.NONE : standing.get(0).value();
    }

    /** The statements that give the value in force, oldest first. */
    public List<Statement> standing() {
        return List.copyOf(standing);
    }

    /** The statements whose value was in force at some time. */
    public List<Statement> applied() {
        return List.copyOf(applied);
    }

    /** The person's statement that last corrected or withdrew this value. */
    public Optional<Statement> rejecter(Value value) {
        return rejections.stream()
                .filter(rejection -> rejects(rejection, value))
                .map(Rejection::by)
                .findFirst();
    }
}
