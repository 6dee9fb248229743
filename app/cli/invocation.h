#pragma once

#include "base/basics.h"
#include "cli/commandline.h"
#include "game/compilation.h"
#include "game/solution.h"
#include "kinds/gamefiles.h"

#include <QCommandLineParser>
#include <QJsonObject>

namespace pw::cli {

class UsageError : public Refusal {
public:
    using Refusal::Refusal;
};

/// The options that several commands share.
QCommandLineOption levelOption(const QString& description);
QCommandLineOption chanceOption();
QList<QCommandLineOption> limitOptions();
QList<QCommandLineOption> costOptions();

/// One run of a command: its options, read with checks, and its output.
class Invocation {
public:
    Invocation(const QCommandLineParser& parser, const Terminal& terminal) : m_parser(parser), m_terminal(terminal) {}

    bool has(const QString& option) const { return m_parser.optionNames().contains(option); }
    QString text(const QString& option) const { return has(option) ? m_parser.value(option) : QString(); }
    QStringList texts(const QString& option) const { return has(option) ? m_parser.values(option) : QStringList(); }
    qint64 number(const QString& option, qint64 least, qint64 most, qint64 fallback) const;
    int integer(const QString& option, int least, int most, int fallback) const {
        return static_cast<int>(number(option, least, most, fallback));
    }
    double decimal(const QString& option, double least, double most, double fallback) const;
    /// The index of the option's value among `names`.
    template <class Enum>
    Enum choice(const QString& option, const QStringList& names, Enum fallback) const {
        return has(option) ? static_cast<Enum>(indexAmong(option, names)) : fallback;
    }

    QString gamePath() const { return m_parser.positionalArguments().value(0); }
    /// Those that follow the game.
    QStringList files() const { return m_parser.positionalArguments().mid(1); }
    /// It is read once, since it may come through a pipe.
    const StoredGame& stored() const;
    /// In the dialect that was asked for, if any was.
    Compilation compiled(const QString& text) const;
    /// Warns of errors that the game survives; throws Refusal if it cannot run.
    GamePtr game(bool needsLevels = true) const;
    /// Counted from 0. The option is required.
    int level(const Game& game) const;
    /// The level named, or all of them.
    std::vector<int> levels(const Game& game) const;
    /// The rules on the lines that an option lists.
    std::vector<int> rules(const QString& option, const Game& game) const;
    /// An option's letters, which may be a Sokoban program's.
    Moves moves(const QString& option) const;
    QString seedText() const;
    double seconds() const { return decimal("time", 1e-6, 1e7, 0); }
    StopToken stopToken() const { return {m_terminal.interrupted}; }
    /// Without the time, which starts anew for each level.
    SearchLimits limits() const;
    void readCost(const Game& game, PuzzleOptions& options) const;

    bool wantsJson() const { return has("json"); }
    void print(const QJsonObject& object) const;
    void print(const QString& line) const;
    void warn(const QString& line) const;
    /// Rewrites one line on a terminal's standard error; an empty text clears it.
    void showProgress(const QString& text) const;

private:
    int indexAmong(const QString& option, const QStringList& names) const;

    const QCommandLineParser& m_parser;
    const Terminal& m_terminal;
    mutable std::optional<StoredGame> m_stored;
};

/// To three decimal places, for JSON.
double rounded(double value);

} // namespace pw::cli
