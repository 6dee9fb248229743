#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/debug/nearestmatch.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/engine/steplog.h"
#include "puzzlescript/script/ruleexpander.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {
namespace {

using Kind = MoveStep::Kind;

QString wordOf(Direction direction) {
    return vocabulary::wordOf(static_cast<Modifier>(1 + static_cast<int>(direction)));
}

QString textOf(const RuleCase& ruleCase, const SourceRule& rule, const Script& game) {
    const auto sideOf = [&](bool onRight) {
        QStringList words;
        int cell = 0;
        for (const int length : rule.rowLengths) {
            for (int index = 0; index < length; ++index, ++cell) {
                words << (index == 0 ? "[" : "|");
                for (const Term& term : ruleCase.terms) {
                    if (term.onRight == onRight && term.cell == cell)
                        words << vocabulary::wordOf(term.modifier)
                              << (term.symbol < 0 ? QString() : game.symbols[term.symbol].spelling);
                }
            }
            words << "]";
        }
        return words;
    };
    QStringList words{rule.late ? "late" : "", wordOf(ruleCase.direction)};
    words << sideOf(false) << "->" << (rule.hasReplacement ? sideOf(true) : QStringList())
          << vocabulary::wordsOf(rule.commands);
    return words.join(' ').simplified();
}

class ScriptRecord final : public MoveRecord {
public:
    ScriptRecord(const Script& game, const Board& board, const Moves& moves, const PlayOptions& options)
        : m_game(game) {
        m_log.isOn = moves.empty();
        m_session = std::make_unique<ScriptSession>(game, board, options, &m_log);
        m_session->finishAgain();
        for (const Move& move : moves) {
            m_log.isOn = &move == &moves.back();
            m_session->press(move);
            m_session->finishAgain();
        }
    }

    const std::vector<MoveStep>& steps() const override { return m_log.steps(); }
    bool isWhole() const override { return m_log.isWhole(); }
    Snapshot after(int step) const override { return m_log.after(step); }

    QStringList expansionsOf(int rule) const override {
        DiagnosticLog unused;
        QStringList texts;
        for (const RuleCase& each : expandRule(m_game.sourceRules[rule], m_game, limits::expandedRules, unused))
            texts << textOf(each, m_game.sourceRules[rule], m_game);
        return texts;
    }

    RuleVerdict whyNot(int rule, QPoint cell, int turn) const override {
        const auto firedThere = [&](const MoveStep& step) {
            return step.turn == turn && step.rule == rule && contains(step.matched, cell);
        };
        if (const auto fired = std::find_if(steps().begin(), steps().end(), firedThere); fired != steps().end())
            return {static_cast<int>(fired - steps().begin()), "It did fire here, in this step.", {}};
        const std::optional<int> step = stepBeforeFirstTry(rule, turn);
        if (!step)
            return {sizeOf(steps()) - 1, "The record of this move ends before the rule's turn.", {}};
        const SourceRule& source = m_game.sourceRules[rule];
        const std::optional<NearestMatch> match = nearestMatch(m_game, source, after(*step), cell);
        if (!match)
            return {*step, "The rule has more cells than fit into the level here.", {}};
        const QString way =
            source.directions.size() > 1 ? "It comes nearest going " + wordOf(match->direction) + ". " : "";
        if (!match->failures.empty())
            return {*step, way + match->failures.join(' '), match->conditions};
        return {*step, "Its conditions hold here, but " + whyIdle(source, turn), match->conditions};
    }

private:
    /// Rules are tried in their order, so that is after the last step of an earlier rule, before any loop goes back.
    std::optional<int> stepBeforeFirstTry(int rule, int turn) const {
        const Kind opening = m_game.sourceRules[rule].late ? Kind::Movement : Kind::Input;
        const auto last = std::find_if(steps().rbegin(), steps().rend(),
                                       [&](const MoveStep& step) { return step.turn == turn && step.kind == opening; });
        if (last == steps().rend())
            return std::nullopt;
        const int groupLine = m_game.sourceRules[rule].groupLine;
        auto step = static_cast<int>(steps().rend() - last) - 1;
        for (int latest = 0; step + 1 < sizeOf(steps()); ++step) {
            const MoveStep& next = steps()[step + 1];
            if (next.kind != Kind::Rule || next.rule >= rule)
                return step;
            const int nextGroup = m_game.sourceRules[next.rule].groupLine;
            const bool wentBack = next.rule < latest;
            latest = next.rule;
            if (nextGroup == groupLine && (wentBack || isInRandomGroup(m_game.sourceRules[rule])))
                return step;
        }
        return std::nullopt;
    }

    bool isInRandomGroup(const SourceRule& rule) const {
        return std::any_of(m_game.sourceRules.begin(), m_game.sourceRules.end(),
                           [&](const SourceRule& other) { return other.random && other.line == rule.groupLine; });
    }

    QString whyIdle(const SourceRule& rule, int turn) const {
        const auto isBlocked = [&](const MoveStep& step) { return step.turn == turn && step.kind == Kind::Blocked; };
        if (m_game.localRadius && !rule.global)
            return "it may lie outside the local_radius, or had nothing to change.";
        if (!m_game.subroutineLines.empty() && m_game.subroutineLines.front() < rule.line)
            return "its subroutine was not called at this point, or it had nothing to change.";
        if (isInRandomGroup(rule))
            return "its group is random and takes only one match, which was another or changed nothing.";
        if (rule.rigid && std::any_of(steps().begin(), steps().end(), isBlocked))
            return "a rigid movement was blocked in this turn, which rules out the group that gave it.";
        return "it had nothing to change, or an earlier match of its own had changed these cells first.";
    }

    const Script& m_game;
    StepLog m_log;
    std::unique_ptr<Session> m_session; ///< It owns the program that the log refers to.
};

} // namespace

std::shared_ptr<const MoveRecord> Script::recordLastMove(const Board& board, const Moves& moves,
                                                         const PlayOptions& options) const {
    return std::make_shared<ScriptRecord>(*this, board, moves, options);
}

} // namespace pw
