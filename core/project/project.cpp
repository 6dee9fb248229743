#include "project/project.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "project/projectcomment.h"

#include <QJsonArray>

namespace pw {
namespace {

CellMask locksFrom(const QJsonArray& rows, QSize size) {
    if (rows.empty())
        return {};
    CellMask locks(size);
    for (int y = 0; y < std::min(size.height(), sizeOf(rows)); ++y) {
        const QString row = rows[y].toString();
        for (int x = 0; x < std::min(size.width(), sizeOf(row)); ++x)
            locks[QPoint(x, y)] = row[x] == 'x' ? 1 : 0;
    }
    return locks;
}

bool hasLocks(const CellMask& locks) {
    return std::any_of(locks.begin(), locks.end(), std::identity());
}

QJsonObject entryFor(const LevelNotes& notes, int level, const QString& key) {
    QJsonObject entry{{"level", level + 1}, {"key", key}};
    QJsonArray rows;
    for (int y = 0; y < notes.locks.height() && hasLocks(notes.locks); ++y) {
        QString row;
        for (int x = 0; x < notes.locks.width(); ++x)
            row += notes.locks[QPoint(x, y)] != 0 ? 'x' : '.';
        rows.append(row);
    }
    QJsonArray pins;
    std::copy(notes.pins.begin(), notes.pins.end(), std::back_inserter(pins));
    if (!rows.empty())
        entry["locks"] = rows;
    if (!notes.settings.empty())
        entry["settings"] = notes.settings;
    if (!pins.empty())
        entry["pins"] = pins;
    if (!notes.intent.isEmpty())
        entry["intent"] = notes.intent;
    if (!notes.ideas.empty())
        entry["ideas"] = notes.ideas;
    return entry;
}

/// Takes the entries that are about the whole game out of the list, and gives them as one.
QJsonObject takeCorrections(std::vector<QJsonObject>& entries) {
    QJsonObject corrections;
    std::erase_if(entries, [&](const QJsonObject& entry) {
        if (entry.contains("level"))
            return false;
        corrections.insert(entry.begin().key(), entry.begin().value());
        return true;
    });
    return corrections;
}

QJsonValue correctionIn(const Game& game, const QString& field) {
    const TextSpan span = projectcomment::find(game.source).value_or(TextSpan());
    const QString comment = game.source.mid(span.offset, span.length);
    try {
        std::vector<QJsonObject> entries =
            comment.contains('"' + field + '"') ? projectcomment::entriesIn(comment) : std::vector<QJsonObject>();
        return takeCorrections(entries).value(field);
    } catch (const Refusal&) {
        return {}; // `read` reports it.
    }
}

} // namespace

QJsonObject Project::rolesIn(const Game& game) {
    return correctionIn(game, "roles").toObject();
}

QJsonArray Project::mechanicsIn(const Game& game) {
    return correctionIn(game, "mechanics").toArray();
}

bool LevelNotes::isEmpty() const {
    return settings.empty() && pins.empty() && !hasLocks(locks) && intent.isEmpty() && ideas.empty();
}

Project Project::read(const Game& game, const Project& earlier) {
    Project project;
    project.levels.resize(game.levels.size());
    project.m_levelsAsRead = sizeOf(game.levels);
    const std::optional<TextSpan> comment = projectcomment::find(game.source);
    if (!comment)
        return project;
    const int line = sizeOf(linesOf(game.source.left(comment->offset)));
    try {
        project.m_entries = projectcomment::entriesIn(game.source.mid(comment->offset, comment->length));
    } catch (const Refusal& refusal) {
        project.m_problem = refusal.message() + " It is left as it is, and locks, pins, intents and settings cannot be "
                                                "saved until it is mended or removed.";
        project.m_warnings.push_back({Severity::Warning, line, project.m_problem});
    }
    project.m_correctionsAsRead = takeCorrections(project.m_entries);
    project.m_finder = LevelFinder(game, project.m_entries, earlier.m_finder);
    project.m_names = ProjectNames(game, earlier.m_names);
    project.takeEntries(game, line + 1);
    QStringList misfits;
    project.mechanics = project.m_names.withUpdatedRules(project.m_correctionsAsRead.value("mechanics").toArray());
    project.roles = project.m_names.withUpdatedObjects(project.m_correctionsAsRead.value("roles").toObject(), misfits);
    for (const QString& name : misfits)
        project.m_warnings.push_back({Severity::Warning, line + 1 + sizeOf(project.m_entries),
                                      "A role is kept for " + quoted(name) + ", which the game no longer has."});
    return project;
}

void Project::takeEntries(const Game& game, int line) {
    for (int index = 0; index < sizeOf(m_entries); ++index, ++line) {
        QStringList misfits;
        QJsonObject entry = m_names.updated(m_entries[index], misfits);
        const int level = m_finder.levelOf(index);
        if (level < 0) {
            if (const QString last = m_finder.lastKeyOf(entry); last != entry.value("key").toString())
                entry["was"] = last;
            entry["level"] = 0;
            entry.remove("of");
            m_strays.push_back(entry);
            m_warnings.push_back({Severity::Warning, line,
                                  "These notes are for a level that is not in the game. They wait for it to come back. "
                                  "Delete this line to let them go."});
            continue;
        }
        levels[level] = {locksFrom(entry.value("locks").toArray(), game.levels[level].board.size()),
                         entry.value("settings").toObject(),
                         {},
                         entry.value("intent").toString(),
                         entry.value("ideas").toArray()};
        for (const QJsonValue pin : entry.value("pins").toArray())
            levels[level].pins.push_back(pin.toObject());
        for (const QString& name : misfits)
            m_warnings.push_back({Severity::Warning, line,
                                  QString("A wish or a pin of level %1 is about ").arg(level + 1) + quoted(name) +
                                      ", which the game no longer has. It is kept, but not used."});
    }
}

QJsonObject Project::corrections() const {
    QJsonObject all;
    if (!roles.empty())
        all["roles"] = roles;
    if (!mechanics.empty())
        all["mechanics"] = mechanics;
    return all;
}

bool Project::isBlank() const {
    return m_entries.empty() && m_correctionsAsRead.empty() && corrections().empty() &&
           std::all_of(levels.begin(), levels.end(), std::mem_fn(&LevelNotes::isEmpty));
}

QString Project::written(const QString& source, const QStringList& keys) const {
    if (!m_problem.isEmpty() || isBlank())
        return source;
    std::vector<QJsonObject> entries;
    for (int level = 0; level < sizeOf(levels); ++level) {
        if (!levels[level].isEmpty())
            entries.push_back(entryFor(levels[level], level, keys[level]));
    }
    const int placed = sizeOf(entries);
    entries.insert(entries.end(), m_strays.begin(), m_strays.end());
    // A comment that still says all there is to say is not touched, whatever its version.
    const auto isAsStored = [&](const QJsonObject& entry, QJsonObject stored) {
        return stored.take("of").toInt(m_levelsAsRead) == sizeOf(levels) && entry == stored;
    };
    const QJsonObject all = corrections();
    if (all == m_correctionsAsRead &&
        std::equal(entries.begin(), entries.end(), m_entries.begin(), m_entries.end(), isAsStored))
        return source;
    for (int index = 0; index < placed; ++index)
        entries[index]["of"] = sizeOf(levels);
    for (const QString& field : all.keys())
        entries.push_back({{field, all[field]}});
    return projectcomment::withEntries(source, entries);
}

} // namespace pw
