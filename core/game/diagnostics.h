#pragma once

#include <QSet>
#include <QString>
#include <QStringList>

#include <cstdint>
#include <vector>

namespace pw {

enum class Severity : std::uint8_t { Warning, Error };

struct Diagnostic {
    Severity severity = Severity::Error;
    int line = 0; ///< Counted from 1; 0 where the whole game is meant.
    QString message;

    bool isError() const { return severity == Severity::Error; }
    QString toString() const;
};

/// Collects diagnostics, once each.
class DiagnosticLog {
public:
    void warning(int line, const QString& message) { add({Severity::Warning, line, message}); }
    void error(int line, const QString& message) { add({Severity::Error, line, message}); }
    /// An error after which the game cannot run.
    void fatal(int line, const QString& message);
    void giveUp() { m_fatal = true; }
    void add(const Diagnostic& diagnostic);

    bool isFatal() const { return m_fatal; }
    /// False once so much is wrong that more detail would only cost time.
    bool wantsMore() const;
    int linesWithErrors() const;
    /// In line order, with those that have no line last.
    std::vector<Diagnostic> sorted() const;

private:
    std::vector<Diagnostic> m_diagnostics;
    QSet<QString> m_seen;
    int m_errors = 0;
    bool m_fatal = false;
};

/// ` Did you mean "Crate"?` for the nearest of the candidates, or nothing if none is near.
QString nearestNameHint(const QString& typed, const QStringList& candidates);

/// The user's words in quotes, cut short if they are long.
QString quoted(QStringView words);

} // namespace pw
