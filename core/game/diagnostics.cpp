#include "game/diagnostics.h"

#include "base/basics.h"

#include <climits>
#include <numeric>

namespace pw {
namespace {

constexpr int mostOfEachSeverity = 500;
constexpr int longestQuote = 40;

/// The restricted Damerau-Levenshtein distance, in which swapping two neighbours is one edit.
int editDistance(const QString& one, const QString& other) {
    const int columns = sizeOf(other) + 1;
    std::vector<int> older(columns);
    std::vector<int> above(columns);
    std::vector<int> row(columns);
    std::iota(row.begin(), row.end(), 0);
    for (int i = 1; i <= sizeOf(one); ++i) {
        std::swap(older, above);
        std::swap(above, row);
        row[0] = i;
        for (int j = 1; j < columns; ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

QString Diagnostic::toString() const {
    const QString kind = isError() ? "error: " : "warning: ";
    return line > 0 ? QString("line %1: ").arg(line) + kind + message : kind + message;
}

void DiagnosticLog::fatal(int line, const QString& message) {
    if (!m_fatal)
        m_errors = std::min(m_errors, mostOfEachSeverity - 1); // The reason for giving up is always shown.
    m_fatal = true;
    error(line, message);
}

bool DiagnosticLog::wantsMore() const {
    return m_errors < mostOfEachSeverity;
}

int DiagnosticLog::linesWithErrors() const {
    QSet<int> lines;
    for (const Diagnostic& diagnostic : m_diagnostics) {
        if (diagnostic.isError())
            lines.insert(diagnostic.line);
    }
    return sizeOf(lines);
}

std::vector<Diagnostic> DiagnosticLog::sorted() const {
    std::vector<Diagnostic> result = m_diagnostics;
    const auto place = [](const Diagnostic& diagnostic) { return diagnostic.line > 0 ? diagnostic.line : INT_MAX; };
    std::stable_sort(result.begin(), result.end(), [&](const auto& a, const auto& b) { return place(a) < place(b); });
    return result;
}

void DiagnosticLog::add(const Diagnostic& diagnostic) {
    const int sameSeverity = diagnostic.isError() ? m_errors : sizeOf(m_diagnostics) - m_errors;
    const QString key = diagnostic.toString();
    if (sameSeverity >= mostOfEachSeverity || m_seen.contains(key))
        return;
    m_seen.insert(key);
    m_errors += diagnostic.isError() ? 1 : 0;
    m_diagnostics.push_back(diagnostic);
}

QString nearestNameHint(const QString& typed, const QStringList& candidates) {
    const auto composed = [](const QString& name) { return name.toLower().normalized(QString::NormalizationForm_C); };
    for (const QString& candidate : candidates) {
        if (candidate.size() != typed.size() && composed(candidate) == composed(typed))
            return " There is a name that looks the same, but its accent is stored differently: once as part of the "
                   "letter, and once after it. Copy the name from its definition.";
    }
    if (typed.size() < 3 || typed.size() > longestQuote)
        return {};
    const QString wanted = typed.toLower();
    int best = std::min(3, (sizeOf(wanted) + 1) / 3) + 1;
    QString nearest;
    for (const QString& candidate : candidates) {
        if (std::abs(sizeOf(candidate) - sizeOf(wanted)) >= best)
            continue;
        const int distance = editDistance(wanted, candidate.toLower());
        if (distance < best) {
            best = distance;
            nearest = candidate;
        }
    }
    return nearest.isEmpty() ? QString() : " Did you mean " + quoted(nearest) + '?';
}

QString quoted(QStringView words) {
    return '"' + words.left(longestQuote).toString() + (words.size() > longestQuote ? "…\"" : "\"");
}

} // namespace pw
