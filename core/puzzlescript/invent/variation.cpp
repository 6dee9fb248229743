#include "base/basics.h"
#include "base/textedit.h"
#include "base/textfile.h"
#include "puzzlescript/compile/compiler.h"
#include "puzzlescript/compile/ruleedits.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/invent/describe.h"
#include "puzzlescript/invent/inventmethods.h"
#include "puzzlescript/invent/operators.h"
#include "puzzlescript/invent/templates.h"

namespace pw::inventing {
namespace {

constexpr int usualTries = 1500;
constexpr std::int64_t statesPerLevel = 30'000;

/// Rules in place of some of the game's, by index; the index past its last rule adds one.
using Changes = std::map<int, RuleForm>;

class Variation {
public:
    explicit Variation(Inventor& inventor)
        : m_inventor(inventor), m_playtest(inventor.playtest()), m_game(scriptOf(inventor.request().game)) {
        for (int rule = 0; rule < sizeOf(m_game.sourceRules); ++rule) {
            if (!contains(inventor.request().keptRules, rule) &&
                (m_game.sourceRules[rule].commands & command::Message) == 0)
                m_freeRules.push_back(rule);
        }
        for (int level = 0; level < sizeOf(m_game.levels) && !inventor.stop().isRequested(); ++level) {
            Solution solution = solve(m_game, level, inventor.solver(0));
            if (solution.isSolved())
                m_solved.emplace_back(level, std::move(solution));
        }
        if (!inventor.stop().isRequested() && (m_solved.empty() || m_solved.front().first != 0))
            throw Refusal(
                "Variation keeps the game's levels winnable, so it needs a first level that the solver can win.");
        inventor.claimBehaviour(m_playtest.behaviourOf(m_game));
    }

    void run() {
        QSet<QString> seen;
        std::int64_t tries = 0;
        m_inventor.run([&]() -> Task {
            while (m_inventor.goesOn(tries, usualTries)) {
                ++tries;
                const Changes changes = propose();
                const QString source = sourceWith(changes);
                if (const QString key = QString::number(qHash(source)); !seen.contains(key)) {
                    seen.insert(key);
                    return [this, changes, source](int thread) {
                        return examine(changes, source, m_inventor.solver(thread));
                    };
                }
            }
            return {};
        });
    }

private:
    Solution solve(const Script& game, int level, Solver& solver) const {
        const SearchLimits limits = m_playtest.limitsOf(statesPerLevel);
        const Solution shortest = solver.solve(game, game.levels[level].board, {Algorithm::BreadthFirst, {}, limits});
        return shortest.verdict != Verdict::Unknown
                   ? shortest
                   : solver.solve(game, game.levels[level].board, {Algorithm::Explore, {}, limits});
    }

    Changes propose() {
        Random& random = m_inventor.random();
        Changes changes;
        for (int left = 1 + random.weighted(std::array{3, 2, 1}); left > 0; --left) {
            if (m_freeRules.empty() || random.chance(0.3)) {
                const Design borrowed = designFromTemplates(m_playtest.cast(), random);
                changes[m_freeRules.empty() || random.chance(0.7) ? sizeOf(m_game.sourceRules)
                                                                  : random.pick(m_freeRules)] =
                    borrowed.rules.empty() ? operators::emptyRule() : random.pick(borrowed.rules);
                continue;
            }
            const int rule = changes.empty() || random.chance(0.3) ? random.pick(m_freeRules) : changes.begin()->first;
            if (!changes.contains(rule))
                changes[rule] = RuleForm::of(m_game.sourceRules[rule], m_game);
            operators::mutateRule(changes[rule], m_playtest.cast(), random);
        }
        return changes;
    }

    QString sourceWith(const Changes& changes) const {
        std::vector<TextEdit> edits;
        for (const auto& [index, rule] : changes) {
            if (index == sizeOf(m_game.sourceRules)) {
                edits.push_back({{m_game.place(Section::Rules).contentEnd, 0}, lineEndOf(m_game.source) + rule.text()});
                continue;
            }
            const SourceRule& old = m_game.sourceRules[index];
            const auto offset =
                static_cast<int>(m_game.source.indexOf(old.text, offsetOfLine(m_game.source, old.line)));
            edits.push_back({{offset, sizeOf(old.text)}, rule.text()});
        }
        return applyEdits(m_game.source, edits);
    }

    /// Returns the share of levels that are won differently, or nothing if one can no longer be won.
    std::optional<double> compare(const Script& varied, const std::vector<int>& newRules, Solver& solver,
                                  Moves& firstSolution) const {
        int different = 0;
        for (const auto& [level, before] : m_solved) {
            const Solution after = solve(varied, level, solver);
            // A variation that lets a level be won in a fraction of the moves has only broken it.
            if (!after.isSolved() || 3 * after.cost < before.cost ||
                !winsExactly(varied, varied.levels[level].board, after.moves, {"0", m_inventor.stop(), 5'000'000}))
                return std::nullopt;
            if (level == 0)
                firstSolution = after.moves;
            different += after.isShortest && m_playtest.needsItsRules(varied, m_game, varied.levels[level].board,
                                                                      after.moves, newRules, solver)
                             ? 1
                             : 0;
        }
        return static_cast<double>(different) / std::max(1, sizeOf(m_solved));
    }

    Commit examine(const Changes& changes, const QString& source, Solver& solver) const {
        m_inventor.stop().throwIfRequested();
        const ScriptCompilation varied = compileFrom(m_game, source);
        const int ruleCount = std::max(sizeOf(m_game.sourceRules), changes.rbegin()->first + 1);
        const bool isValid = varied.isOk() && sizeOf(varied.script->sourceRules) == ruleCount;
        Invention invention{varied.script, {}, ruleedits::bodyOf(m_game, Section::WinConditions), {}, {}, 0, true};
        std::vector<int> newRules;
        for (const auto& [index, rule] : changes) {
            newRules.push_back(index);
            invention.rules << rule.text();
            const QString place = index < sizeOf(m_game.sourceRules)
                                      ? QString("Line %1 changes. ").arg(m_game.sourceRules[index].line)
                                      : "A rule is added. ";
            invention.description += place + describe(rule) + ' ';
        }
        invention.description = invention.description.simplified();
        const std::optional<double> different =
            isValid ? compare(*varied.script, newRules, solver, invention.solution) : std::nullopt;
        invention.score = different.value_or(0) * (1 - 0.1 * sizeOf(changes));
        return [&inventor = m_inventor, invention, isValid, isPlayable = different.has_value(),
                behaviour = invention.score > 0 ? m_playtest.behaviourOf(*varied.script) : 0] {
            inventor.countDesign(isValid, isPlayable);
            if (invention.score > 0 && !inventor.stop().isRequested() && inventor.claimBehaviour(behaviour))
                inventor.publish(invention);
        };
    }

    Inventor& m_inventor;
    const Playtest& m_playtest;
    const Script& m_game;
    std::vector<int> m_freeRules;
    std::vector<std::pair<int, Solution>> m_solved;
};

} // namespace

void byVariation(Inventor& inventor) {
    Variation(inventor).run();
}

} // namespace pw::inventing
